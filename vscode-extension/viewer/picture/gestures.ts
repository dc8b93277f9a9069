import { type Keys, listenForKeys, timelineKeys } from "../parts/timelineKeys";
import type { Session } from "../session";
import type { Pixel } from "./lens";

/** A press that moves less than this is a click. */
const CLICK_PIXELS = 4;
const KEY_PIXELS = 40;
const KEY_ZOOM = 1.5;

/** Lets the pointer, the wheel, fingers and keys move the camera and pick strokes. */
export function listenForGestures(canvas: HTMLElement, session: Session): void {
  const { camera } = session;
  const pressed = new Map<number, Pixel>();
  let dragged = false;

  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    handle: (event: HTMLElementEventMap[Name]) => void,
  ) =>
    canvas.addEventListener(
      name,
      (event) => {
        handle(event);
        session.changed();
      },
      { passive: false },
    );
  const pixelOf = (event: MouseEvent): Pixel => {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };

  on("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pixelOf(event));
    dragged = pressed.size > 1;
  });
  on("pointermove", (event) => {
    const now = pixelOf(event);
    const before = pressed.get(event.pointerId);
    dragged ||= before !== undefined && distance(before, now) > CLICK_PIXELS;
    session.pointer = before && dragged ? undefined : now;
    if (!before || !dragged) return;
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (other)
      camera.zoom(Math.max(1, distance(other, now)) / Math.max(1, distance(other, before)), other);
    if (other) camera.pan((now.x - before.x) / 2, (now.y - before.y) / 2);
    else drag(session, now.x - before.x, now.y - before.y, event.shiftKey || event.buttons !== 1);
    pressed.set(event.pointerId, now);
    canvas.classList.add("dragging");
  });
  for (const name of ["pointerup", "pointercancel"] as const) {
    on(name, (event) => {
      const clicked = pressed.delete(event.pointerId) && !dragged && name === "pointerup";
      if (clicked && event.button === 0) void session.pick(pixelOf(event));
      if (clicked && event.button === 2) void session.offer(pixelOf(event));
      canvas.classList.remove("dragging");
    });
  }
  on("pointerleave", () => (session.pointer = undefined));
  on("contextmenu", (event) => event.preventDefault());
  on("dblclick", () => session.hover.answer ?? camera.fit());
  on("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad arrives as a slow wheel with Ctrl held.
    camera.zoom(
      Math.exp(-(event.ctrlKey && Math.abs(pixels) < 50 ? 0.01 : 0.002) * pixels),
      pixelOf(event),
    );
  });
  listenForKeys(canvas, session, (event) => keysOf(event, session));
}

function keysOf({ shiftKey }: KeyboardEvent, session: Session): Keys {
  const { camera, dragging } = session;
  const look = (dx: number, dy: number) => () =>
    drag(session, -dx * KEY_PIXELS, -dy * KEY_PIXELS, shiftKey);
  return {
    ArrowLeft: look(-1, 0),
    ArrowRight: look(1, 0),
    ArrowUp: look(0, -1),
    ArrowDown: look(0, 1),
    "+": () => camera.zoom(KEY_ZOOM),
    "=": () => camera.zoom(KEY_ZOOM),
    "-": () => camera.zoom(1 / KEY_ZOOM),
    "0": () => camera.fit(),
    h: () => dragging.selectByKey(),
    H: () => dragging.selectByKey(),
    ...timelineKeys(session),
  };
}

function drag({ camera, scene }: Session, dx: number, dy: number, pans: boolean): void {
  if (scene?.medium === "space" && !pans) camera.orbit(dx, dy);
  else camera.pan(dx, dy);
}

function distance(a: Pixel, b: Pixel): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
