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
    const { canvas, button } = this;
    const context = Object.assign(canvas, { width: view.width, height: view.height }).getContext(
      "2d",
    );
    const frame = scene.drawing?.frames[0];
    if (context) {
      const pen = new Pen(context, new Lens(view), theme);
      paintBackdrop(pen, scene, false);
      if (artwork && frame) paintArtwork(pen, artwork, frame, { lit: false, drawn: Infinity });
    }
    const [word, meaning] = stateOf(scene, false);
    const blank = scene.notes.find((note) => note.blank);
    setText(this.word, word || (scene.strokeCount === 0 ? "Blank" : ""));
    setAttribute(button, "title", scene.failure?.message ?? meaning ?? blank?.message);
    button.ariaBusy = "false";
  }
}
