import { Lens, type Pixel } from "../picture/lens";
import type { Vector } from "../scene";
import type { Session } from "../session";
import { shortcutOf } from "../shortcuts";
import { element, labelled, type Part, setAttribute, setShown, whenChanged } from "./dom";

/** A press that moves less than this only chooses the handle. */
const CLICK_PIXELS = 3;
const KEY_PIXELS = 2;
const SHIFT_KEY_PIXELS = 20;

/** Key presses that follow each other this closely are one move. */
const KEY_PAUSE = 500;

const ARROWS: Record<string, Pixel> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** A button on each point of the selected stroke. `picture` is the canvas beneath them. */
export function handles(session: Session, picture: HTMLElement): Part {
  const { dragging, camera } = session;
  const layer = labelled(element("div", "handles"), "Handles of the selected stroke", "group");
  let buttons: HTMLElement[] = [];
  const fill = whenChanged((count: number) => {
    if (layer.contains(document.activeElement)) picture.focus();
    const names =
      count > 2 ? ["Start", "First control", "Second control", "End"] : ["Start", "End"];
    buttons = names.slice(0, count).map((name, point) => handle(session, `${name} point`, point));
    layer.replaceChildren(...buttons);
  });
  layer.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      picture.dispatchEvent(new WheelEvent("wheel", event));
    },
    { passive: false },
  );

  return {
    element: layer,
    render() {
      const { selection } = dragging;
      fill(selection?.points.length ?? 0);
      if (!selection) return;
      const lens = new Lens(camera.view());
      selection.points.forEach((point, index) => {
        const button = buttons[index];
        if (!button) return;
        const { x, y } = lens.pixel(point);
        setShown(button, lens.sees(point));
        Object.assign(button.style, { left: `${x}px`, top: `${y}px` });
        button.classList.toggle("control", index > 0 && index < buttons.length - 1);
        button.classList.toggle("active", index === selection.active);
        const fixed = selection.handles ? selection.handles[index]?.reason : selection.reason;
        setAttribute(button, "aria-disabled", Boolean(fixed));
      });
      const active = buttons[selection.active];
      if (selection.wantsFocus) active?.focus({ preventScroll: true });
      selection.wantsFocus &&= !active;
    },
  };
}

function handle(session: Session, name: string, point: number): HTMLElement {
  const { dragging } = session;
  const button = labelled(element("button", "handle"), name);
  button.setAttribute("aria-roledescription", "handle, moved by the arrow keys");
  button.setAttribute("aria-describedby", "drag-numbers");
  let press: { at: Pixel; point: Vector; moved: boolean } | undefined;
  let releaseSoon: number | undefined;

  const on = <Name extends keyof HTMLElementEventMap>(
    type: Name,
    handler: (event: HTMLElementEventMap[Name]) => void,
  ) =>
    button.addEventListener(type, (event) => {
      handler(event);
      session.changed();
    });
  const activate = () => {
    if (dragging.selection && !dragging.isMoving) dragging.selection.active = point;
  };
  const release = () => {
    clearTimeout(releaseSoon);
    press = undefined;
    dragging.release();
  };

  on("pointerenter", activate);
  on("focus", activate);
  on("pointerdown", (event) => {
    const grabbed = dragging.selection?.points[point];
    if (!grabbed || event.button !== 0) return;
    release();
    activate();
    button.setPointerCapture(event.pointerId);
    // Safari gives a button no focus when it is clicked.
    button.focus({ preventScroll: true });
    press = { at: { x: event.clientX, y: event.clientY }, point: grabbed, moved: false };
  });
  on("pointermove", (event) => {
    if (!press) return;
    const offset = { x: event.clientX - press.at.x, y: event.clientY - press.at.y };
    press.moved ||= Math.hypot(offset.x, offset.y) > CLICK_PIXELS;
    if (press.moved) dragging.moveTo(point, press.point, offset);
  });
  on("pointerup", release);
  on("pointercancel", () => {
    press = undefined;
    dragging.cancel();
  });
  on("blur", () => press ?? release());
  on("keydown", (event) => {
    const arrow = event.ctrlKey || event.metaKey || event.altKey ? undefined : ARROWS[event.key];
    if (arrow && !press) {
      event.preventDefault();
      activate();
      const pixels = event.shiftKey ? SHIFT_KEY_PIXELS : KEY_PIXELS;
      dragging.nudge(point, { x: arrow.x * pixels, y: arrow.y * pixels });
      clearTimeout(releaseSoon);
      releaseSoon = window.setTimeout(release, KEY_PAUSE);
    } else if (event.key === "Escape") {
      press = undefined;
      if (dragging.isMoving) dragging.cancel();
      else dragging.deselect();
    } else if (shortcutOf(event)) {
      release();
    }
  });
  return button;
}
