import type { Move, Pose, Vector } from "../scene";
import type { Session } from "../session";
import type { Pen } from "./pen";
import { css, faded } from "./theme";
import { along, between, cross, difference, dot, firstPart, unit, X, Y, Z } from "./vector";

const FIREFLY_PIXELS = 9;

/** Paints what changes faster than the strokes: the selected and the hovered one, the firefly and its move. */
export function paintOverlay(pen: Pen, session: Session): void {
  const { scene, timeline, hover, dragging } = session;
  if (dragging.selection) paintStroke(pen, dragging.selection.points);
  if (hover.answer) paintStroke(pen, hover.answer.points);
  if (timeline.isOpen) paintReplay(pen, session);
  const pose = timeline.isOpen ? session.debug.stop?.pose : scene?.pose;
  if (scene && pose) paintFirefly(pen, pose);
  pen.lift();
}

function paintReplay(pen: Pen, { scene, timeline, artwork, playback, debug }: Session): void {
  const { inspection, position } = timeline;
  const index = Math.max(0, Math.ceil(position) - 1);
  // The viewer has every stroke of a small drawing, so there the firefly need not wait for answers.
  const own = artwork?.view ? undefined : artwork?.strokes?.[(playback.frame?.from ?? 0) + index];
  const points = timeline.total > 0 ? (own ?? inspection?.stroke)?.points : undefined;
  const [start, next] = points ?? [];
  if (!points || !start || !next) return;
  const drawn = own ? firstPart(points, position - index) : points;
  const tip = drawn.at(-1) ?? start;
  if (position > 0) pen.stroke(drawn, pen.theme.accent, 2.5);
  // Between two strokes, the firefly may have turned or jumped.
  if (debug.stop && (debug.stop.pose || position === 0)) return;
  if (scene?.medium === "curves") return pen.dot(pen.lens.pixel(tip), 3.5, pen.theme.firefly);

  const exact = !own || inspection?.stroke.index === index ? inspection : undefined;
  if (exact?.move && !timeline.playing) paintMove(pen, start, exact.move);
  const pose = exact?.pose ?? facing(unit(difference(next, start)) ?? X, inspection?.pose?.up ?? Z);
  paintFirefly(pen, { ...pose, position: tip });
}

function facing(heading: Vector, above: Vector): Omit<Pose, "position"> {
  const up =
    unit(along(above, heading, -dot(above, heading)), 1e-6) ?? unit(cross(heading, Y)) ?? Z;
  return { heading, left: cross(up, heading), up };
}

function paintStroke(pen: Pen, points: Vector[]): void {
  const { lens, theme } = pen;
  const handle = faded(theme.accent, theme.paper, 0.5);
  if (points.length > 2) {
    for (const pair of [points.slice(0, 2), points.slice(2)]) pen.stroke(pair, handle, 1);
    for (const control of points.slice(1, 3)) pen.dot(lens.pixel(control), 2, handle);
  }
  pen.stroke(points, theme.accent, 3);
  for (const end of [points[0], points.at(-1)]) {
    if (end && lens.sees(end)) pen.dot(lens.pixel(end), 3, theme.accent);
  }
}

/** A dart with a fin on its back, so that in space one can see which way is its up. */
function paintFirefly(pen: Pen, { position, heading, left, up }: Pose): void {
  const { context, lens, theme } = pen;
  if (!lens.sees(position)) return;
  const size =
    (FIREFLY_PIXELS * lens.depth(position) * (lens.view.pitch === 90 ? 1 : 1.5)) / lens.scale;
  const at = (ahead: number, side: Vector, out: number) =>
    along(along(position, heading, ahead * size), side, out * size);
  const { x, y } = lens.pixel(position);
  pen.lift();
  const glow = context.createRadialGradient(x, y, 0, x, y, 16);
  glow.addColorStop(0, css(theme.firefly, 0.35));
  glow.addColorStop(1, css(theme.firefly, 0));
  context.fillStyle = glow;
  context.fillRect(x - 16, y - 16, 32, 32);

  const [nose, tail] = [at(0.9, up, 0), at(-0.3, up, 0)];
  const wings = () =>
    pen.shape(
      [nose, at(-0.65, left, 0.6), tail, at(-0.65, left, -0.6)].map((point) => lens.pixel(point)),
      theme.firefly,
    );
  const fin = () =>
    pen.shape(
      [nose, at(-0.65, up, 0.6), tail].map((point) => lens.pixel(point)),
      faded(theme.firefly, 0, 0.72),
    );
  const facingUs = lens.toward(at(0, up, 1)) - lens.toward(position);
  const edgeOn = Math.abs(facingUs) > 0.999 * size;
  for (const paint of edgeOn ? [wings] : facingUs > 0 ? [wings, fin] : [fin, wings]) paint();
}

/** The direction as the program gave it, and at length 1, from where the move began. */
function paintMove(pen: Pen, start: Vector, move: Move): void {
  // All three lie on one line, so the two arrows are drawn to either side of the stroke.
  const aside = cross(Z, move.unit);
  const gap = 7 / pen.lens.scale;
  arrow(pen, along(start, aside, gap), move.direction, pen.theme.purple, "direction", 1);
  arrow(pen, along(start, aside, -gap), move.unit, pen.theme.green, "unit", -1);
}

function arrow(
  pen: Pen,
  start: Vector,
  vector: Vector,
  color: number,
  name: string,
  side: number,
): void {
  const { lens } = pen;
  const forward = unit(vector);
  if (!forward) return;
  const end = along(start, vector, 1);
  const left = cross(Z, forward);
  const near = (point: Vector, ahead: number, aside: number) =>
    lens.pixel(along(along(point, forward, ahead / lens.scale), left, aside / lens.scale));
  pen.stroke([start, end], color, 1.5);
  pen.shape([near(end, 1, 0), near(end, -8, 3.5), near(end, -8, -3.5)], color);
  // The label stays near the start, which is in sight even when the arrow runs off the screen.
  const pixels = Math.hypot(vector.x, vector.y) * lens.scale;
  const lean = side * left.x;
  const align = Math.abs(lean) < 0.3 ? "center" : lean > 0 ? "left" : "right";
  pen.label(name, near(between(start, end, Math.min(0.5, 60 / pixels)), 0, side * 9), color, align);
}
