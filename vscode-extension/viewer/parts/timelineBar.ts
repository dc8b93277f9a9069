import type { Session } from "../session";
import { setIcon, element, iconButton, type Part, setAttribute, setShown, setText } from "./dom";
import { formatCount } from "./numbers";
import { rangeInput, setRange } from "./range";

/** The controls that replay the drawing. */
export function timelineBar(session: Session): Part {
  const { timeline, debug } = session;
  const play = iconButton(session, "play", "Replay", () => timeline.togglePlaying());
  const slider = rangeInput("Stroke");
  slider.addEventListener("input", () => {
    timeline.goTo(slider.valueAsNumber);
    session.changed();
  });
  const count = element("span", "count");
  const debugHere = iconButton(session, "debug-alt-small", "Debug from here", () => {
    if (timeline.inspection) debug.startAt(timeline.inspection.stroke);
  });
  setShown(debugHere, debug.isAvailable);
  const bar = element(
    "div",
    "timeline",
    play,
    iconButton(session, "chevron-left", "Previous stroke", () => timeline.step(-1)),
    iconButton(session, "chevron-right", "Next stroke", () => timeline.step(1)),
    slider,
    count,
    debugHere,
  );
  return {
    element: bar,
    render() {
      setShown(bar, timeline.isOpen && session.scene?.medium !== "text");
      debugHere.disabled = !timeline.inspection;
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
