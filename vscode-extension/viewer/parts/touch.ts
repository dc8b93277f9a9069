/** A finger has chosen its direction once it has moved this far. */
const DECIDING_PIXELS = 8;

/**
 * A browser moves a slider's thumb as soon as a finger lands on its track, even if the finger then
 * scrolls the list. The result tells whether a finger is down that has not gone sideways.
 */
export function watchForScrolling(slider: HTMLInputElement): () => boolean {
  let finger: { x: number; y: number; sideways?: boolean } | undefined;
  slider.addEventListener("pointerdown", ({ pointerType, clientX, clientY }) => {
    finger = pointerType === "touch" ? { x: clientX, y: clientY } : undefined;
  });
  slider.addEventListener("pointermove", ({ clientX, clientY }) => {
    if (!finger) return;
    const [across, down] = [Math.abs(clientX - finger.x), Math.abs(clientY - finger.y)];
    if (Math.max(across, down) >= DECIDING_PIXELS) finger.sideways ??= across > down;
  });
  for (const ending of ["touchend", "touchcancel"]) {
    slider.addEventListener(ending, (event) => {
      // A tap, as to stop a scroll, would come again as a click of the mouse.
      if (event.cancelable && !finger?.sideways) event.preventDefault();
      finger = undefined;
    });
  }
  return () => finger !== undefined && !finger.sideways;
}
