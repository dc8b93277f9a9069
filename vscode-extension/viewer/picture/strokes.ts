import type { AimedView, Frame } from "../scene";
import { Lens } from "./lens";
import type { Pen } from "./pen";
import { faded, shownColor, type Theme } from "./theme";
import type { Artwork, Image, Line } from "./unpack";
import { difference } from "./vector";

/** A wider view that must be enlarged more than this has nothing left to show. */
const MOST_ENLARGEMENT = 1e5;

export interface Emphasis {
  /** Whether the strokes that are not lit are dimmed. */
  lit: boolean;
  /** How many strokes the timeline has finished. The rest show as ghosts. */
  drawn: number;
}

/** Paints one frame. A big drawing made for another view stands in as well as it can. */
export function paintArtwork(
  pen: Pen,
  artwork: Artwork,
  frame: Frame,
  { lit, drawn }: Emphasis,
): void {
  const { view, sketch, surround } = artwork;
  if (!view) {
    const lines = artwork.strokes?.slice(frame.from, frame.from + frame.strokeCount) ?? [];
    paintLines(pen, lines.slice(drawn), lines.length, pen.theme.dimmed / 2);
    paintLit(pen, lines.slice(0, drawn), lines.length, lit);
  } else if (sketch) {
    if (isSame(view, pen.lens.view)) paintPart(pen, artwork, lit, [0, 0, view.width, view.height]);
    else paintLit(pen, sketch, Infinity, lit);
  } else {
    const box = boxOf(view, pen.lens);
    const enlargement = (surround?.view?.target.height ?? 0) / pen.lens.view.target.height;
    if (surround?.view && enlargement <= MOST_ENLARGEMENT && !isSame(view, pen.lens.view)) {
      const { context, lens } = pen;
      context.save();
      context.rect(0, 0, lens.view.width, lens.view.height);
      context.rect(...box);
      context.clip("evenodd");
      context.beginPath();
      paintPart(pen, surround, lit, boxOf(surround.view, lens));
      context.restore();
    }
    paintPart(pen, artwork, lit, box);
  }
}

/** A few strokes look best a little bold, and many as fine as the screen can draw them. */
function widthFor(count: number, ratio: number): number {
  return count <= 300 ? 1.5 : count <= 2000 ? 1.2 : count <= 12_000 ? 1 : 1 / Math.max(1, ratio);
}

type Box = [x: number, y: number, width: number, height: number];

function paintPart(pen: Pen, { image, strokes = [] }: Artwork, lit: boolean, box: Box): void {
  if (image) pen.context.drawImage(inked(image, pen.theme, lit), ...box);
  else paintLit(pen, strokes, strokes.length, lit);
}

function paintLit(pen: Pen, lines: Line[], count: number, lit: boolean): void {
  if (!lit) return paintLines(pen, lines, count, 1);
  paintLines(
    pen,
    lines.filter((line) => !line.lit),
    count,
    pen.theme.dimmed,
  );
  paintLines(
    pen,
    lines.filter((line) => line.lit),
    count,
    1,
    true,
  );
}

function paintLines(pen: Pen, lines: Line[], count: number, strength: number, lit = false): void {
  const { theme, lens } = pen;
  const width = widthFor(count, lens.view.ratio) * (lit && count <= 2000 ? 1.5 : 1);
  const ink = lit ? theme.accent : theme.ink;
  const colorful = lines.some((line) => line.color !== lines[0]?.color);
  for (const { points, color } of colorful ? farthestFirst(lines, lens) : lines) {
    const shown = shownColor(color, theme, ink);
    pen.stroke(points, strength === 1 ? shown : faded(shown, theme.paper, strength), width);
  }
  pen.lift();
}

/**
 * Near lines must cover far ones. Many lines are sorted only into layers, which keeps neighbours of
 * one colour together, to be stroked as one path.
 */
function farthestFirst(lines: Line[], lens: Lens): Line[] {
  const depths = lines.map(({ points: [start, end] }) =>
    start && end ? lens.toward(start) + lens.toward(end) : 0,
  );
  const far = depths.reduce((least, depth) => Math.min(least, depth));
  const near = depths.reduce((most, depth) => Math.max(most, depth));
  const layers = Array.from({ length: lines.length > 2000 ? 24 : 256 }, (): Line[] => []);
  lines.forEach((line, index) => {
    const fraction = ((depths[index] ?? far) - far) / (near - far) || 0;
    layers[Math.round(fraction * (layers.length - 1))]?.push(line);
  });
  return layers.flat();
}

/** Where a flat view lies on the screen of another. */
function boxOf(view: AimedView, lens: Lens): Box {
  if (isSame(view, lens.view)) return [0, 0, view.width, view.height];
  const own = new Lens(view);
  const { x, y } = lens.pixel(own.point({ x: 0, y: 0 }));
  return [x, y, (view.width * lens.scale) / own.scale, (view.height * lens.scale) / own.scale];
}

function isSame(a: AimedView, b: AimedView): boolean {
  return (
    (["width", "height", "yaw", "pitch", "perspective"] as const).every(
      (name) => a[name] === b[name],
    ) &&
    a.target.height === b.target.height &&
    Object.values(difference(a.target, b.target)).every((gap) => gap === 0)
  );
}

const inkedImages = new WeakMap<Image, { theme: Theme; lit: boolean; canvas: HTMLCanvasElement }>();

/** The server says how much ink each pixel has, and the theme says what colour that is. */
function inked(image: Image, theme: Theme, lit: boolean): HTMLCanvasElement {
  const known = inkedImages.get(image);
  if (known?.theme === theme && known.lit === lit) return known.canvas;
  const { width, height, planes, colored } = image;
  const area = width * height;
  const litPlane = planes.length - area;
  const pixels = new ImageData(width, height);
  const { data } = pixels;
  const at = (index: number) => planes[index] ?? 0;
  for (let i = 0; i < area; i++) {
    if (at(i) === 0) continue;
    const light = lit && image.lit ? at(litPlane + i) : 0;
    const own = colored ? (at(area + i) << 16) | (at(2 * area + i) << 8) | at(3 * area + i) : 0;
    const color = shownColor(own, theme, light ? theme.accent : theme.ink);
    data[4 * i] = color >> 16;
    data[4 * i + 1] = (color >> 8) & 255;
    data[4 * i + 2] = color & 255;
    data[4 * i + 3] = lit ? Math.max(light, at(i) * theme.dimmed) : at(i);
  }
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.putImageData(pixels, 0, 0);
  inkedImages.set(image, { theme, lit, canvas });
  return canvas;
}
