import { paintBackdrop } from "../picture/backdrop";
import { Lens } from "../picture/lens";
import { Pen } from "../picture/pen";
import { paintArtwork } from "../picture/strokes";
import type { Theme } from "../picture/theme";
import type { Artwork } from "../picture/unpack";
import type { AimedView, Scene } from "../scene";
import { element, setAttribute, setText } from "./dom";
import { stateOf } from "./status";

/** One seed's button in the grid: a still, its number, and a word if the still is not whole. */
export class SeedTile {
  private readonly canvas = element("canvas");
  private readonly word = element("span", "word");
  readonly button: HTMLButtonElement;

  constructor(readonly seed: number) {
    const caption = element("span", "caption", String(seed), this.word);
    this.button = element("button", "tile", this.canvas, caption);
    this.button.ariaLabel = `Seed ${seed}`;
    this.outdate();
  }

  /** Fades the still until the next one comes. */
  outdate(): void {
    this.button.ariaBusy = "true";
  }

  show(scene: Scene, artwork: Artwork | undefined, view: AimedView, theme: Theme): void {
    const { button } = this;
    this.shrink(paintStill(scene, artwork, view, theme));
    const [word, meaning] = stateOf(scene, false);
    const blank = scene.notes.find((note) => note.blank);
    setText(this.word, word || (scene.strokeCount === 0 ? "Blank" : ""));
    setAttribute(button, "title", scene.failure?.message ?? meaning ?? blank?.message);
    button.ariaBusy = "false";
  }

  /** The style sheet's own scaling would skip pixels, and so break thin lines into dots. */
  private shrink(still: HTMLCanvasElement): void {
    const width = Math.ceil(this.button.clientWidth * devicePixelRatio);
    const height = Math.ceil((width * still.height) / still.width);
    const context = Object.assign(this.canvas, { width, height }).getContext("2d");
    if (!context) return;
    context.imageSmoothingQuality = "high";
    context.drawImage(still, 0, 0, width, height);
  }
}

function paintStill(
  scene: Scene,
  artwork: Artwork | undefined,
  view: AimedView,
  theme: Theme,
): HTMLCanvasElement {
  const still = Object.assign(element("canvas"), { width: view.width, height: view.height });
  const context = still.getContext("2d");
  const frame = scene.drawing?.frames[0];
  if (context) {
    const pen = new Pen(context, new Lens(view), theme);
    paintBackdrop(pen, scene, false);
    if (artwork && frame) paintArtwork(pen, artwork, frame, { lit: false, drawn: Infinity });
  }
  return still;
}
