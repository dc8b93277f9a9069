import type { Vector } from "../scene";

export const ORIGIN: Vector = { x: 0, y: 0, z: 0 };
export const X: Vector = { x: 1, y: 0, z: 0 };
export const Y: Vector = { x: 0, y: 1, z: 0 };
export const Z: Vector = { x: 0, y: 0, z: 1 };

/** The point that is `times` the direction away from the start. */
export function along(start: Vector, direction: Vector, times: number): Vector {
  return {
    x: start.x + direction.x * times,
    y: start.y + direction.y * times,
    z: start.z + direction.z * times,
  };
}

export function between(from: Vector, to: Vector, fraction: number): Vector {
  return along(from, along(to, from, -1), fraction);
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function cross(a: Vector, b: Vector): Vector {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

/** Undefined for a vector too short to have a direction. */
export function unit(vector: Vector, shortest = 0): Vector | undefined {
  const length = Math.hypot(vector.x, vector.y, vector.z);
  return length > shortest ? along(ORIGIN, vector, 1 / length) : undefined;
}

/** The first part of a line or a Bézier curve, by de Casteljau's method. */
export function firstPart(points: Vector[], fraction: number): Vector[] {
  const [start, ...rest] = points;
  if (!start) return [];
  const inner = rest.map((point, index) => between(points[index] ?? start, point, fraction));
  return [start, ...firstPart(inner, fraction)];
}
