import type { AimedView, Vector } from "../scene";
import { along, between, cross, difference, dot } from "./vector";

/** How far the eye is from the target, in heights of the view, to see 35 degrees. */
const DISTANCE = 0.5 / Math.tan((17.5 * Math.PI) / 180);
const NEAR = 0.02;

/** A canvas loses precision far from its edges, so lines are cut off this many pixels outside. */
const REACH = 2000;

export interface Pixel {
  x: number;
  y: number;
}

/** Turns points into pixels, exactly as the server's lens does. */
export class Lens {
  readonly right: Vector;
  readonly up: Vector;
  /** Pixels for each unit, at the target. */
  readonly scale: number;
  private readonly eye: Vector;

  constructor(readonly view: AimedView) {
    const yaw = (view.yaw * Math.PI) / 180;
    const pitch = (view.pitch * Math.PI) / 180;
    this.right = { x: Math.cos(yaw), y: Math.sin(yaw), z: 0 };
    // Exactly 0 from above, or rounding would put some strokes of a flat drawing behind others.
    const level = Math.abs(view.pitch) === 90 ? 0 : Math.cos(pitch);
    this.eye = { x: Math.sin(yaw) * level, y: -Math.cos(yaw) * level, z: Math.sin(pitch) };
    this.up = cross(this.eye, this.right);
    this.scale = view.height / view.target.height;
  }

  /** 1 at the target, and less nearer to the eye. Things are drawn that many times smaller. */
  depth(point: Vector): number {
    return this.view.perspective
      ? 1 - this.toward(point) / (DISTANCE * this.view.target.height)
      : 1;
  }

  toward(point: Vector): number {
    return dot(difference(point, this.view.target), this.eye);
  }

  sees(point: Vector): boolean {
    return this.depth(point) >= NEAR;
  }

  pixel(point: Vector): Pixel {
    const scale = this.scale / Math.max(NEAR, this.depth(point));
    const offset = difference(point, this.view.target);
    return {
      x: this.view.width / 2 + dot(offset, this.right) * scale,
      y: this.view.height / 2 - dot(offset, this.up) * scale,
    };
  }

  /** The point at a pixel that is as far away as the target. */
  point({ x, y }: Pixel): Vector {
    const across = along(this.view.target, this.right, (x - this.view.width / 2) / this.scale);
    return along(across, this.up, (this.view.height / 2 - y) / this.scale);
  }

  /** The direction from the eye to a point, or its opposite. */
  sight(point: Vector): Vector {
    const eye = along(this.view.target, this.eye, DISTANCE * this.view.target.height);
    return this.view.perspective ? along(point, eye, -1) : this.eye;
  }

  /** The point of the plane z = 0 at a pixel, if the eye sees the plane there. */
  ground(pixel: Pixel): Vector | undefined {
    const point = this.point(pixel);
    const ray = this.sight(point);
    const found = along(point, ray, -point.z / ray.z);
    return Math.abs(ray.z) > 1e-9 * Math.hypot(ray.x, ray.y) && this.sees(found)
      ? { ...found, z: 0 }
      : undefined;
  }

  /** The ends of the part of a line that is before the eye and near the screen. */
  line(from: Vector, to: Vector): [Pixel, Pixel] | undefined {
    const start = this.depth(from);
    const end = this.depth(to);
    if (start < NEAR && end < NEAR) return undefined;
    if (start >= NEAR && end >= NEAR) return this.clip(this.pixel(from), this.pixel(to));
    const crossing = between(from, to, (NEAR - start) / (end - start));
    return this.clip(
      this.pixel(start < NEAR ? crossing : from),
      this.pixel(end < NEAR ? crossing : to),
    );
  }

  private clip(from: Pixel, to: Pixel): [Pixel, Pixel] | undefined {
    const reach = REACH + Math.max(this.view.width, this.view.height);
    if (Math.max(Math.abs(from.x), Math.abs(from.y), Math.abs(to.x), Math.abs(to.y)) < reach)
      return [from, to];
    let enter = 0;
    let leave = 1;
    for (const axis of ["x", "y"] as const) {
      const low = (-reach - from[axis]) / (to[axis] - from[axis]);
      const high = (reach - from[axis]) / (to[axis] - from[axis]);
      enter = Math.max(enter, Math.min(low, high));
      leave = Math.min(leave, Math.max(low, high));
    }
    const at = (t: number) => ({
      x: from.x + t * (to.x - from.x),
      y: from.y + t * (to.y - from.y),
    });
    return enter <= leave ? [at(enter), at(leave)] : undefined;
  }
}
