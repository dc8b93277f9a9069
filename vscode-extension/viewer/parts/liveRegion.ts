import { element, type Part, setText, whenChanged } from "./dom";

/** Longer than the gap between two keystrokes. */
const QUIET_MILLISECONDS = 800;

/** Gives a screen reader some words, once they have stayed the same for a moment. */
export function liveRegion(words: () => string): Part {
  const region = element("span", "spoken");
  Object.assign(region, { role: "status", ariaLive: "polite" });
  let speakSoon: number | undefined;
  const say = whenChanged((text: string) => {
    clearTimeout(speakSoon);
    setText(region, "");
    speakSoon = window.setTimeout(() => setText(region, text), QUIET_MILLISECONDS);
  });
  return { element: region, render: () => say(words()) };
}
