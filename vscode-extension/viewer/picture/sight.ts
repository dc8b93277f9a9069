import type { Frame, Vector } from "../scene";
import type { Lens, Pixel } from "./lens";
import type { Artwork, Line } from "./unpack";

/**
 * Whether a frame has strokes, and surely none on the screen. An animation counts as seen while
 * any frame of its batch is, so that the answer does not flicker as something passes the edge.
 */
export function isOutOfSight(lens: Lens, artwork: Artwork, { bounds }: Frame): boolean {
  if (!bounds) return false;
  if (!artwork.view) return !artwork.strokes?.some((line) => mayShow(lens, line));
  // Of a big drawing the viewer has only what the server found in view, and the bounds.
  const corners = [bounds.minX, bounds.maxX].flatMap((x) =>
    [bounds.minY, bounds.maxY].flatMap((y) => [bounds.minZ, bounds.maxZ].map((z) => ({ x, y, z }))),
  );
  return artwork.strokes?.length === 0 || !hullMayShow(lens, corners);
}

function mayShow(lens: Lens, { points }: Line): boolean {
  const [start, end] = points;
  // A curve stays between its four points.
  if (points.length > 2 || !start || !end) return hullMayShow(lens, points);
  const ends = lens.line(start, end);
  return ends !== undefined && !isBeyondAnEdge(lens, ends) && !passesACorner(lens, ...ends);
}

function hullMayShow(lens: Lens, points: Vector[]): boolean {
  const seen = points.filter((point) => lens.sees(point)).map((point) => lens.pixel(point));
  return seen.length < points.length ? seen.length > 0 : !isBeyondAnEdge(lens, seen);
}

function isBeyondAnEdge({ view }: Lens, pixels: Pixel[]): boolean {
  return (
    pixels.every(({ x }) => x < 0) ||
    pixels.every(({ y }) => y < 0) ||
    pixels.every(({ x }) => x > view.width) ||
    pixels.every(({ y }) => y > view.height)
  );
}

/** Whether the screen's four corners all lie on one side of a slanting line. */
function passesACorner({ view }: Lens, from: Pixel, to: Pixel): boolean {
  const sides = [0, view.width].flatMap((x) =>
    [0, view.height].map((y) => (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)),
  );
  return sides.every((side) => side > 0) || sides.every((side) => side < 0);
}
