import { element, type Part, setAttribute, whenChanged } from "../parts/dom";
import { handles } from "../parts/handles";
import { blankHint } from "../parts/hint";
import { plural } from "../parts/numbers";
import type { Session } from "../session";
import { paintBackdrop } from "./backdrop";
import { listenForGestures } from "./gestures";
import { Lens } from "./lens";
import { paintOverlay } from "./overlay";
import { Pen } from "./pen";
import { paintArtwork } from "./strokes";
import { paintTarget } from "./target";
import { css, type Theme, watchTheme } from "./theme";

const KEYS =
  "Arrow keys move the view, plus and minus zoom, and 0 fits it. Comma and full stop step through the strokes, Enter goes to a stroke's code, and H to its handles.";

/** Two canvases, one on the other, so that hovering does not paint the strokes again. */
export function picture(session: Session, name: string, closing: AbortSignal): Part {
  const { camera, choices, playback, timeline } = session;
  const strokes = element("canvas", "picture");
  const overlay = element("canvas", "overlay");
  const hint = blankHint(session, strokes);
  const grips = handles(session, strokes);
  const frame = element("div", "canvases", strokes, overlay, grips.element, hint.element);
  Object.assign(strokes, { tabIndex: 0, role: "application" });
  strokes.setAttribute("aria-description", KEYS);
  listenForGestures(strokes, session);

  let theme: Theme;
  watchTheme((latest) => {
    theme = latest;
    queueMicrotask(session.changed);
  }, closing);
  const resizing = new ResizeObserver(session.changed);
  resizing.observe(frame);
  closing.addEventListener("abort", () => resizing.disconnect());
  window.addEventListener("resize", session.changed, { signal: closing });

  const measure = whenChanged((width: number, height: number, ratio: number) => {
    // The canvas has whole pixels of the screen, and is shown at exactly that size.
    for (const canvas of [strokes, overlay]) {
      canvas.width = Math.ceil(width * ratio);
      canvas.height = Math.ceil(height * ratio);
      canvas.style.width = `${canvas.width / ratio}px`;
      canvas.style.height = `${canvas.height / ratio}px`;
    }
    camera.resize(strokes.width / ratio, strokes.height / ratio, ratio);
  });

  const penFor = (canvas: HTMLCanvasElement) => {
    const context = canvas.getContext("2d");
    const view = camera.view();
    context?.setTransform(view.ratio, 0, 0, view.ratio, 0, 0);
    context?.clearRect(0, 0, view.width, view.height);
    return context && new Pen(context, new Lens(view), theme);
  };

  let painted: unknown[] = [];
  function paintStrokes(): void {
    const { scene, artwork } = session;
    const axes = choices.axes ?? scene?.axes ?? false;
    const lit = Boolean(scene?.lit) && !timeline.isOpen;
    const drawn = timeline.isOpen ? Math.floor(timeline.position) : Infinity;
    const isStill = !scene?.animation || playback.isOver;
    const inputs = [
      artwork,
      playback.frame,
      theme,
      axes,
      lit,
      drawn,
      scene?.medium,
      choices.comparison && scene?.comparison,
      isStill,
      session.ghost.strokes,
      JSON.stringify(camera.view()),
    ];
    if (inputs.every((input, index) => input === painted[index])) return;
    painted = inputs;
    const pen = penFor(strokes);
    if (!pen) return;
    pen.context.fillStyle = css(theme.paper);
    pen.context.fillRect(0, 0, pen.lens.view.width, pen.lens.view.height);
    if (scene) paintBackdrop(pen, scene, axes);
    if (scene && choices.comparison) paintTarget(pen, scene, session.ghost.strokes, isStill);
    if (artwork && playback.frame) paintArtwork(pen, artwork, playback.frame, { lit, drawn });
  }

  return {
    element: frame,
    render() {
      const { scene, hover } = session;
      const { width, height } = frame.getBoundingClientRect();
      if (width < 1 || height < 1) return;
      measure(width, height, devicePixelRatio);
      camera.isSettled = scene !== undefined;
      paintStrokes();
      const pen = penFor(overlay);
      if (pen) paintOverlay(pen, session);
      strokes.classList.toggle("pointing", hover.answer !== undefined);
      setAttribute(
        strokes,
        "aria-label",
        `The picture of ${name}, with ${plural(scene?.strokeCount ?? 0, "stroke")}`,
      );
      grips.render();
      hint.render();
    },
  };
}
