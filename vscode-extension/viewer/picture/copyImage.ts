import { element } from "../parts/dom";
import type { Session } from "../session";
import { Lens } from "./lens";
import { Pen } from "./pen";
import { paintArtwork } from "./strokes";
import { readTheme } from "./theme";

/** Of 255. A paler colour, such as a yellow that was chosen on a dark theme, is lost on white. */
const PALEST = 170;

/** The pixels kept around the ink of a fitted drawing. */
const MARGIN = 32;

const FOCUS_MILLISECONDS = 1000;

/** Puts the strokes on the clipboard as a PNG: dark on white, without axes or highlights. */
export async function copyImage(session: Session): Promise<void> {
  const strokes = paintStrokes(session);
  const ink = strokes && darkenAndMeasure(strokes);
  if (!strokes || !ink) return session.announce("There is no picture to copy.");
  // A view that the user has moved is kept as it is. Otherwise the pane's empty sides are cut off.
  const { x, y, width, height } = session.choices.target
    ? new DOMRect(0, 0, strokes.canvas.width, strokes.canvas.height)
    : new DOMRect(ink.x - MARGIN, ink.y - MARGIN, ink.width + 2 * MARGIN, ink.height + 2 * MARGIN);
  const sheet = new OffscreenCanvas(width, height);
  const context = sheet.getContext("2d");
  if (!context) return;
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.drawImage(strokes.canvas, -x, -y);
  try {
    if (!document.hasFocus()) await focused();
    await navigator.clipboard.write([new ClipboardItem({ "image/png": sheet.convertToBlob() })]);
    session.announce("The picture is on the clipboard.");
  } catch {
    session.announce("The clipboard refused the picture. Export it as a PNG image instead.");
  }
}

function paintStrokes({ artwork, playback, camera }: Session): CanvasRenderingContext2D | null {
  if (!artwork || !playback.frame) return null;
  const view = camera.view();
  // Lines are painted finer than the screen has them. A big drawing is already pixels.
  const ratio = artwork.image ? view.ratio : Math.max(2, view.ratio);
  const canvas = element("canvas");
  canvas.width = Math.round(view.width * ratio);
  canvas.height = Math.round(view.height * ratio);
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return null;
  context.scale(ratio, ratio);
  // Every pen keeps its own colour here, white too, since pale ink is darkened afterwards.
  const pen = new Pen(context, new Lens(view), { ...readTheme(), paper: 0, ink: 0 });
  paintArtwork(pen, artwork, playback.frame, { lit: false, drawn: Infinity });
  return context;
}

/** Darkens pale ink, and gives the box around all of it, if there is any. */
function darkenAndMeasure(context: CanvasRenderingContext2D): DOMRect | undefined {
  const { width, height } = context.canvas;
  const pixels = context.getImageData(0, 0, width, height);
  const { data } = pixels;
  const at = (index: number) => data[index] ?? 0;
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let i = 0; i < data.length; i += 4) {
    if (at(i + 3) === 0) continue;
    const lightness = 0.2126 * at(i) + 0.7152 * at(i + 1) + 0.0722 * at(i + 2);
    if (lightness > PALEST) {
      for (const channel of [i, i + 1, i + 2]) data[channel] = (at(channel) * PALEST) / lightness;
    }
    left = Math.min(left, (i / 4) % width);
    right = Math.max(right, ((i / 4) % width) + 1);
    top = Math.min(top, Math.floor(i / 4 / width));
    bottom = Math.floor(i / 4 / width) + 1;
  }
  context.putImageData(pixels, 0, 0);
  return left < right ? new DOMRect(left, top, right - left, bottom - top) : undefined;
}

/** Only a page with the focus may copy, and an editor's menu gives it back a moment late. */
function focused(): Promise<unknown> {
  return new Promise((resolve) => {
    window.addEventListener("focus", resolve, { once: true });
    setTimeout(resolve, FOCUS_MILLISECONDS);
    window.focus();
  });
}
