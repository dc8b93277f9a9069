import type { Session } from "../session";

/** What each key does. */
export type Keys = Record<string, () => void>;

/** The keys that step through strokes in the picture, and through writes in the output. */
export function timelineKeys(session: Session): Keys {
  const { timeline, playback, scene, dragging } = session;
  return {
    ",": () => timeline.step(-1),
    ".": () => timeline.step(1),
    " ": () =>
      scene?.animation && !timeline.isOpen ? playback.toggle() : timeline.togglePlaying(),
    Enter: () =>
      timeline.inspection
        ? session.select(timeline.inspection.stroke.source.range)
        : timeline.step(0),
    Escape: () => {
      dragging.deselect();
      if (scene?.medium === "text") timeline.follow(undefined);
      if (timeline.isOpen) timeline.close();
      else session.unlight();
    },
  };
}

export function listenForKeys(
  target: HTMLElement,
  session: Session,
  keys: (event: KeyboardEvent) => Keys,
): void {
  target.addEventListener("keydown", (event) => {
    const action =
      event.ctrlKey || event.metaKey || event.altKey ? undefined : keys(event)[event.key];
    if (!action) return;
    event.preventDefault();
    action();
    session.changed();
  });
}
