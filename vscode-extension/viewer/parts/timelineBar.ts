import type { Session } from "../session";
import { setIcon, element, iconButton, type Part, setAttribute, setShown, setText } from "./dom";
import { formatCount } from "./numbers";
import { rangeInput, setRange } from "./range";

/** The controls that replay the drawing or the text. */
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
  const previous = iconButton(session, "chevron-left", "", () => timeline.step(-1));
  const next = iconButton(session, "chevron-right", "", () => timeline.step(1));
  const bar = element("div", "timeline", play, previous, next, slider, count, debugHere);
  return {
    element: bar,
    render() {
      setShown(bar, timeline.isOpen);
      const { noun } = timeline;
      setIcon(previous, "chevron-left", `Previous ${noun}`);
      setIcon(next, "chevron-right", `Next ${noun}`);
      setAttribute(slider, "aria-label", noun === "write" ? "Write" : "Stroke");
      debugHere.disabled = !timeline.inspection;
      if (!timeline.isOpen) return;
      const value = Math.ceil(timeline.position);
      const total = formatCount(timeline.total);
      if (timeline.playing) setIcon(play, "debug-pause", "Pause replay");
      else setIcon(play, "play", "Replay");
      setRange(slider, { min: 0, max: timeline.total, step: 1, value });
      setAttribute(slider, "aria-valuetext", `${noun} ${formatCount(value)} of ${total}`);
      setText(count, `${formatCount(value)} / ${total}`);
      count.style.minWidth = `${2 * total.length + 2}ch`;
    },
  };
}
