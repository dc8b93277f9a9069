import type { Session } from "../session";
import { setIcon, element, iconButton, type Part, setAttribute, setShown, setText } from "./dom";
import { formatCount } from "./numbers";
import { rangeInput, setRange } from "./range";

/** The controls that replay the drawing. */
export function timelineBar(session: Session): Part {
  const { timeline } = session;
  const play = iconButton(session, "play", "Replay", () => timeline.togglePlaying());
  const slider = rangeInput("Stroke");
  slider.addEventListener("input", () => {
    timeline.goTo(slider.valueAsNumber);
    session.changed();
  });
  const count = element("span", "count");
  const bar = element(
    "div",
    "timeline",
    play,
    iconButton(session, "chevron-left", "Previous stroke", () => timeline.step(-1)),
    iconButton(session, "chevron-right", "Next stroke", () => timeline.step(1)),
    slider,
    count,
  );
  return {
    element: bar,
    render() {
      setShown(bar, timeline.isOpen);
      if (!timeline.isOpen) return;
      const value = Math.ceil(timeline.position);
      const total = formatCount(timeline.total);
      if (timeline.playing) setIcon(play, "debug-pause", "Pause replay");
      else setIcon(play, "play", "Replay");
      setRange(slider, { min: 0, max: timeline.total, step: 1, value });
      setAttribute(slider, "aria-valuetext", `stroke ${formatCount(value)} of ${total}`);
      setText(count, `${formatCount(value)} / ${total}`);
      count.style.minWidth = `${2 * total.length + 2}ch`;
    },
  };
}
