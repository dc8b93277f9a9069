import { formatNumber } from "../parts/numbers";
import type { Scene, Vector } from "../scene";
import type { Pen } from "./pen";
import { css, faded } from "./theme";
import { along, ORIGIN, X, Y, Z } from "./vector";

const GRID_PIXELS = 64;
const GRID_STRENGTH = 0.06;
const AXIS_STRENGTH = 0.5;

/** Paints what lies behind the strokes: the language's own canvas, the grid and the axes. */
export function paintBackdrop(pen: Pen, scene: Scene, axes: boolean): void {
  if (scene.framed && scene.home) paintFrame(pen, scene.home);
  if (axes && scene.medium === "space") paintGround(pen);
  else if (axes) paintGrid(pen);
  pen.lift();
}

function paintFrame({ context, lens, theme }: Pen, home: NonNullable<Scene["home"]>): void {
  const { width, height, ratio } = lens.view;
  const snap = (pixel: number, limit: number) =>
    Math.round(Math.max(-2, Math.min(limit + 2, pixel)) * ratio) / ratio;
  const first = lens.pixel({ x: home.left, y: home.top, z: 0 });
  const last = lens.pixel({ x: home.right, y: home.bottom, z: 0 });
  const [x, y] = [snap(first.x, width), snap(first.y, height)];
  const [across, down] = [snap(last.x, width) - x, snap(last.y, height) - y];
  context.fillStyle = css(faded(theme.ink, theme.paper, 0.04));
  context.fillRect(0, 0, width, height);
  context.fillStyle = css(faded(theme.ink, theme.paper, 0.6 * theme.dimmed));
  context.fillRect(x - 1, y - 1, across + 2, down + 2);
  context.fillStyle = css(theme.paper);
  context.fillRect(x, y, across, down);
}

function paintGrid(pen: Pen): void {
  const { context, lens, theme } = pen;
  const { width, height, ratio } = lens.view;
  const step = roundStep(GRID_PIXELS / lens.scale);
  // Deep inside a fractal, neighbouring lines of the grid would have the same number.
  if (step < 1e-13 * Math.hypot(lens.view.target.x, lens.view.target.y)) return;
  const low = lens.point({ x: 0, y: height });
  const high = lens.point({ x: width, y: 0 });
  const pixel = (x: number, y: number) => lens.pixel({ x, y, z: 0 });
  const sharp = (at: number) => Math.round((at - 0.5) * ratio) / ratio;
  const rule = (xs: number[], ys: number[], vertical: number, horizontal: number) => {
    context.fillStyle = css(vertical);
    for (const x of xs) context.fillRect(sharp(pixel(x, 0).x), 0, 1, height);
    context.fillStyle = css(horizontal);
    for (const y of ys) context.fillRect(0, sharp(pixel(0, y).y), width, 1);
  };
  const xs = multiples(step, low.x, high.x);
  const ys = multiples(step, low.y, high.y);
  const grid = faded(theme.ink, theme.paper, GRID_STRENGTH);
  rule(xs, ys, grid, grid);
  rule(
    [0],
    [0],
    faded(theme.blue, theme.paper, AXIS_STRENGTH),
    faded(theme.red, theme.paper, AXIS_STRENGTH),
  );

  const color = faded(theme.muted, theme.paper, 0.8);
  for (const x of xs) {
    const at = pixel(x, 0).x;
    if (at > 28 && at < width - 16)
      pen.label(formatNumber(x, step), { x: at, y: height - 8 }, color);
  }
  for (const y of ys) {
    const at = pixel(0, y).y;
    if (at > 8 && at < height - 20)
      pen.label(formatNumber(y, step), { x: 5, y: at }, color, "left");
  }
}

/** A round patch of grid under the target, which fades out toward its rim. */
function paintGround(pen: Pen): void {
  const { lens, theme } = pen;
  const { target, width, height } = lens.view;
  const radius = (0.62 * Math.max(Math.min(width, 1.5 * height), 0.8 * height)) / lens.scale;
  const step = roundStep(radius / 9);
  for (const [across, direction, color] of [
    ["y", X, theme.red],
    ["x", Y, theme.green],
  ] as const) {
    for (const at of multiples(step, target[across] - radius, target[across] + radius)) {
      const reach = Math.sqrt(Math.max(0, radius ** 2 - (at - target[across]) ** 2));
      const middle = { ...target, z: 0, [across]: at };
      if (at === 0) fadingLine(pen, middle, direction, reach, color, 0.7);
      else fadingLine(pen, middle, direction, reach, theme.ink, 0.13 * (reach / radius) ** 2);
    }
  }
  fadingLine(pen, { ...ORIGIN, z: target.z }, Z, radius, theme.blue, 0.7);
  paintCompass(pen);
}

function fadingLine(
  { context, lens }: Pen,
  middle: Vector,
  direction: Vector,
  reach: number,
  color: number,
  opacity: number,
): void {
  for (const sign of [-1, 1]) {
    const ends = lens.line(middle, along(middle, direction, sign * reach));
    if (!ends) continue;
    const [from, to] = ends;
    const gradient = context.createLinearGradient(from.x, from.y, to.x, to.y);
    gradient.addColorStop(0.4, css(color, opacity));
    gradient.addColorStop(1, css(color, 0));
    context.strokeStyle = gradient;
    context.lineWidth = 1;
    context.moveTo(from.x, from.y);
    context.lineTo(to.x, to.y);
    context.stroke();
    context.beginPath();
  }
}

/** The three axes in a corner, for when the origin is out of sight. */
function paintCompass(pen: Pen): void {
  const { context, lens, theme } = pen;
  const corner = { x: 36, y: lens.view.height - 34 };
  for (const [name, color] of [
    ["x", theme.red],
    ["y", theme.green],
    ["z", theme.blue],
  ] as const) {
    const [dx, dy] = [lens.right[name], -lens.up[name]];
    if (Math.hypot(dx, dy) < 0.2) continue;
    context.strokeStyle = css(color);
    context.lineWidth = 1.5;
    context.moveTo(corner.x, corner.y);
    context.lineTo(corner.x + 17 * dx, corner.y + 17 * dy);
    context.stroke();
    context.beginPath();
    const beyond = 17 + 8 / Math.hypot(dx, dy);
    pen.label(name, { x: corner.x + beyond * dx, y: corner.y + beyond * dy }, color);
  }
}

/** The least of 1, 2 or 5 times a power of ten that is at least this big. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((times) => times * power >= least) ?? 10);
}

function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step);
  const length = Math.min(200, Math.floor(high / step) - first + 1) || 0;
  return Array.from({ length }, (_, index) => (first + index) * step);
}
