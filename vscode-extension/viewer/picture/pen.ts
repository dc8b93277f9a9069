import type { Vector } from "../scene";
import type { Lens, Pixel } from "./lens";
import { css, type Theme } from "./theme";

/** A canvas strokes many short paths much faster than one long one. */
const PATH_STROKES = 128;

/** Draws in a program's coordinates on a canvas, with as few calls as it can. */
export class Pen {
  private at: Pixel | undefined;
  private pending = 0;
  private color = -1;
  private width = 0;

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly lens: Lens,
    readonly theme: Theme,
  ) {
    context.lineCap = context.lineJoin = "round";
    context.beginPath();
  }

  /** Adds a line or a curve, which appears at the next `lift` at the latest. */
  stroke(points: Vector[], color: number, width: number): void {
    if (color !== this.color || width !== this.width || this.pending >= PATH_STROKES) this.lift();
    this.color = color;
    this.width = width;
    const [a, b, c, d] = points;
    if (a && b && c && d) {
      const [second, third, end] = [this.lens.pixel(b), this.lens.pixel(c), this.lens.pixel(d)];
      this.moveTo(this.lens.pixel(a), end);
      this.context.bezierCurveTo(second.x, second.y, third.x, third.y, end.x, end.y);
    } else if (a && b) {
      const ends = this.lens.line(a, b);
      if (!ends) return;
      this.moveTo(...ends);
      this.context.lineTo(ends[1].x, ends[1].y);
    }
  }

  lift(): void {
    if (this.pending === 0) return;
    this.context.strokeStyle = css(this.color);
    this.context.lineWidth = this.width;
    this.context.stroke();
    this.context.beginPath();
    this.pending = 0;
    this.at = undefined;
  }

  /** Fills a shape of pixels, and rims it with the paper so that it stands out from lines. */
  shape(corners: Pixel[], color: number): void {
    this.lift();
    for (const { x, y } of corners) this.context.lineTo(x, y);
    this.context.closePath();
    this.fillWithRim(color);
  }

  dot({ x, y }: Pixel, radius: number, color: number): void {
    this.lift();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.fillWithRim(color);
  }

  label(text: string, { x, y }: Pixel, color: number, align: CanvasTextAlign = "center"): void {
    const { context, theme } = this;
    this.lift();
    context.font = `10px ${theme.font}`;
    context.textAlign = align;
    context.textBaseline = "middle";
    context.strokeStyle = css(theme.paper);
    context.lineWidth = 3;
    context.strokeText(text, x, y);
    context.fillStyle = css(color);
    context.fillText(text, x, y);
  }

  private fillWithRim(color: number): void {
    const { context } = this;
    context.strokeStyle = css(this.theme.paper);
    context.lineWidth = 2;
    context.stroke();
    context.fillStyle = css(color);
    context.fill();
    context.beginPath();
  }

  private moveTo(start: Pixel, end: Pixel): void {
    if (start.x !== this.at?.x || start.y !== this.at.y) this.context.moveTo(start.x, start.y);
    this.at = end;
    this.pending++;
  }
}
