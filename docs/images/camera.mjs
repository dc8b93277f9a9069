import { join } from "node:path";
import { run } from "../../.tasks/programs.mjs";

/**
 * Films a VS Code window a frame at a time. Each frame waits for the preview to settle and is
 * given its length, so the film is the same on any machine, and says nothing about speed.
 */
export class Camera {
  #frames = [];
  #pointer = { x: 0, y: 0 };

  constructor(window) {
    this.window = window;
  }

  async still(file) {
    await this.#settle();
    await this.window.page.screenshot({ path: file });
    run("gm", ["convert", file, "+dither", "-colors", "255", "-quality", "95", file]);
  }

  async frame(milliseconds) {
    await this.#settle();
    const file = join(this.window.home, `${this.#frames.length}.png`);
    await this.window.page.screenshot({ path: file, caret: "initial" });
    this.#frames.push(["-delay", String(milliseconds / 10), file]);
  }

  /** Moves the mouse, with a frame for each step. */
  async glide(to, steps, milliseconds = 40) {
    const from = this.#pointer;
    for (let step = 1; step <= steps; step++) {
      const part = (1 - Math.cos((Math.PI * step) / steps)) / 2;
      await this.point({ x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part });
      await this.frame(milliseconds);
    }
  }

  /** Puts the mouse somewhere. A headless browser draws no pointer, so this adds one. */
  async point(to) {
    this.#pointer = to;
    await this.window.page.mouse.move(to.x, to.y);
    await this.window.page.evaluate(drawPointer, to);
  }

  saveFilm(file) {
    const whole = join(this.window.home, "whole.gif");
    const palette = join(this.window.home, "palette.gif");
    // One palette for all frames, so that what does not change is stored once.
    const samples = this.#frames.filter((_, index) => index % 8 === 0).map((frame) => frame.at(-1));
    run("gm", ["convert", ...samples, "-append", "+dither", "-colors", "128", palette]);
    run("gm", ["convert", ...this.#frames.flat(), "+dither", "-map", palette, whole]);
    run("gifsicle", [
      "--optimize=3",
      "--loopcount=forever",
      "--no-warnings",
      whole,
      "--output",
      file,
    ]);
  }

  async #settle() {
    await this.window.page.waitForTimeout(250);
    await this.window.viewer.locator("body[aria-busy=false]").waitFor();
  }
}

function drawPointer({ x, y }) {
  const svg = "http://www.w3.org/2000/svg";
  let pointer = document.getElementById("pointer");
  if (!pointer) {
    pointer = document.body.appendChild(document.createElementNS(svg, "svg"));
    pointer.id = "pointer";
    const arrow = pointer.appendChild(document.createElementNS(svg, "path"));
    arrow.setAttribute("d", "M1 1V17L5 13.5 8 20 10.5 19 7.5 12.5H13Z");
  }
  pointer.style = `position: fixed; left: ${x}px; top: ${y}px; width: 16px; z-index: 9999;
    pointer-events: none; fill: white; stroke: black`;
}
