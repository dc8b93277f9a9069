import type { Vector } from "../scene";
import { exactSum } from "./exactSum";

export const ORIGIN: Vector = { x: 0, y: 0, z: 0 };
export const X: Vector = { x: 1, y: 0, z: 0 };
export const Y: Vector = { x: 0, y: 1, z: 0 };
export const Z: Vector = { x: 0, y: 0, z: 1 };

/** The point that is `times` the direction away from the start, with all of the start's digits. */
export function along(start: Vector, direction: Vector, times: number): Vector {
  const z = start.z + direction.z * times;
  if (!start.fine) return { x: start.x + direction.x * times, y: start.y + direction.y * times, z };
  const [x = 0, ...xs] = exactSum([...termsOf(start, "x"), direction.x * times]);
  const [y = 0, ...ys] = exactSum([...termsOf(start, "y"), direction.y * times]);
  const length = Math.max(xs.length, ys.length);
  return { x, y, z, fine: Array.from({ length }, (_, i) => ({ x: xs[i] ?? 0, y: ys[i] ?? 0 })) };
}

/** The way from one point to another, which may differ only past a double's digits. */
export function difference(to: Vector, from: Vector): Vector {
  if (!to.fine && !from.fine) return along(to, from, -1);
  const on = (axis: "x" | "y") =>
    exactSum([...termsOf(to, axis), ...termsOf(from, axis).map((term) => -term)])[0] ?? 0;
  return { x: on("x"), y: on("y"), z: to.z - from.z };
}

function termsOf(point: Vector, axis: "x" | "y"): number[] {
  return [point, ...(point.fine ?? [])].map((term) => term[axis]);
}

export function between(from: Vector, to: Vector, fraction: number): Vector {
  return along(from, difference(to, from), fraction);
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
