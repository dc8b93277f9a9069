import { type Choices, VIEWS } from "../choices";
import type { AimedView, Drawing, Scene, Target, View } from "../scene";
import { Lens, type Pixel } from "./lens";
import { between } from "./vector";

const GLIDE_MILLISECONDS = 220;
const DEGREES_A_PIXEL = 0.4;
const WIDEST = 1000;

/** Closer than this, 32-bit coordinates would show. A canvas cannot clip curves as we do lines. */
const CLOSEST = { lines: 1e-5, space: 1e-5, curves: 1e-3, text: 1 };

/** In a view that is this much smaller than its distance from the origin, a double grows coarse. */
const FINE_VIEW = 1e-6;

/** Where the viewer looks. It fits the drawing until the user moves it, and then stays put. */
export class Camera {
  /** False while the page is first laid out, when a remembered target must stay as it was. */
  isSettled = false;
  private screen = { width: 800, height: 600, ratio: 1 };
  private fitted: Target = { x: 0, y: 0, z: 0, height: 2 };
  private medium: Scene["medium"] = "lines";
  private fractal: Drawing["fractal"];
  private glide: { from: AimedView; done: number } | undefined;

  constructor(private readonly choices: Choices) {}

  get isGliding(): boolean {
    return this.glide !== undefined;
  }

  /** The name of the standard view that it shows, if any. */
  get standardView(): string | undefined {
    const { yaw, pitch, perspective } = this.choices;
    const same = ([, view]: [string, typeof VIEWS.Front]) =>
      perspective
        ? view.perspective
        : !view.perspective && view.yaw === yaw && view.pitch === pitch;
    return Object.entries(VIEWS).find(same)?.[0];
  }

  /** What to ask the server for. */
  goal(): View {
    const { yaw, pitch, perspective, target } = this.choices;
    return { ...this.screen, yaw, pitch, perspective, target: target ?? undefined };
  }

  /** What to paint now. */
  view(): AimedView {
    const goal = this.goal();
    const view = {
      ...goal,
      ...(this.medium === "space" ? {} : VIEWS.Top),
      target: goal.target ?? this.fitted,
    };
    return this.glide ? blend(this.glide.from, view, 1 - (1 - this.glide.done) ** 3) : view;
  }

  see(scene: Scene): void {
    this.fitted = scene.fit;
    this.medium = scene.medium;
    this.fractal = scene.drawing?.fractal;
  }

  /** Once the user has chosen a zoom, a change of size shows more or less at the same scale. */
  resize(width: number, height: number, ratio: number): void {
    const { target } = this.choices;
    if (target && this.isSettled) {
      this.choices.target = { ...target, height: (target.height * height) / this.screen.height };
    }
    this.screen = { width, height, ratio };
  }

  advance(milliseconds: number): boolean {
    if (this.glide) this.glide.done += milliseconds / GLIDE_MILLISECONDS;
    if (this.glide && this.glide.done >= 1) this.glide = undefined;
    return this.isGliding;
  }

  fit(standard?: keyof typeof VIEWS): void {
    if (!matchMedia("(prefers-reduced-motion: reduce)").matches)
      this.glide = { from: this.view(), done: 0 };
    Object.assign(this.choices, standard && VIEWS[standard], { target: null });
  }

  pan(dx: number, dy: number): void {
    const lens = new Lens(this.view());
    const { width, height, target } = lens.view;
    this.aim({ ...lens.point({ x: width / 2 - dx, y: height / 2 - dy }), height: target.height });
  }

  /** Zooms in by a factor, keeping what is at a pixel there. */
  zoom(factor: number, at: Pixel = { x: this.screen.width / 2, y: this.screen.height / 2 }): void {
    const lens = new Lens(this.view());
    const { target } = lens.view;
    const closest = Math.min(
      target.height,
      this.fractal?.closest ?? this.fitted.height * CLOSEST[this.medium],
    );
    const widest = Math.max(target.height, this.fitted.height * WIDEST);
    const height = Math.max(closest, Math.min(widest, target.height / factor));
    this.aim({ ...between(lens.point(at), target, height / target.height), height });
  }

  orbit(dx: number, dy: number): void {
    const { yaw, pitch, target } = this.view();
    this.aim(target);
    this.choices.yaw = (yaw - dx * DEGREES_A_PIXEL) % 360;
    this.choices.pitch = Math.max(-90, Math.min(90, pitch + dy * DEGREES_A_PIXEL));
  }

  private aim({ x, y, z, height, fine }: Target): void {
    this.glide = undefined;
    if (![x, y, z, height].every(Number.isFinite)) return;
    this.choices.target = { x, y, z: this.medium === "space" ? z : 0, height };
    if ((fine ?? this.fractal) && height < FINE_VIEW * Math.hypot(x, y)) {
      // From here on, `along` and `between` keep every digit. Those that no pixel shows are dropped.
      this.choices.target.fine = (fine ?? []).filter(
        (term) => Math.hypot(term.x, term.y) > 1e-9 * height,
      );
    }
  }
}

function blend(from: AimedView, to: AimedView, fraction: number): AimedView {
  const turn = ((((to.yaw - from.yaw) % 360) + 540) % 360) - 180;
  const height = from.target.height * (to.target.height / from.target.height) ** fraction;
  // Moving in step with the height keeps one point of the picture still, as a zoom does.
  const growth = to.target.height - from.target.height;
  const moved = Math.abs(growth) > height / 100 ? (height - from.target.height) / growth : fraction;
  return {
    ...to,
    yaw: from.yaw + turn * fraction,
    pitch: from.pitch + (to.pitch - from.pitch) * fraction,
    target: { ...between(from.target, to.target, moved), height },
  };
}
