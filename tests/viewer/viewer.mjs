import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../support/chromium.mjs";
import { root } from "../support/programs.mjs";
import { removeFolder, scratchFolder } from "../support/scratch.mjs";
import { Editor } from "./editor.mjs";

/** Gives a suite a real server and a browser. No page may throw, or break its security policy. */
export function usePreviews() {
  const suite = { open, openOnDisk };
  let browser;
  let opened = [];
  let complaints = [];

  beforeAll(async () => {
    suite.folder = scratchFolder();
    [suite.editor, browser] = await Promise.all([Editor.start(suite.folder), launchChromium()]);
  });
  afterEach(async () => {
    for (const thing of opened.reverse()) await thing.close();
    const heard = complaints;
    [opened, complaints] = [[], []];
    expect(heard).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    suite.editor?.stop();
    removeFolder(suite.folder);
  });

  /** Opens a document in the editor, and its preview in a pane 400 pixels wide. */
  async function open(name, text, pageOptions) {
    const document = await suite.editor.open(name, text);
    opened.push(document);
    const { url } = await document.command("linework.openPreview");
    return { document, viewer: await visit(url, pageOptions) };
  }

  /** Writes a file, and previews it with `linework preview`. */
  async function openOnDisk(name, text, pageOptions) {
    const file = join(suite.folder, name);
    writeFileSync(file, text);
    const command = spawn(join(root, "server/bin/linework"), ["preview", file, "--no-open"]);
    onTestFinished(() => command.kill());
    const [printed] = await once(command.stdout, "data");
    return { file, command, viewer: await visit(String(printed).match(/http\S+/)[0], pageOptions) };
  }

  async function visit(url, pageOptions) {
    const page = await browser.newPage({
      viewport: { width: 400, height: 600 },
      reducedMotion: "reduce",
      ...pageOptions,
    });
    opened.push(page);
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on(
      "console",
      (message) => /Security Policy/.test(message.text()) && complaints.push(message.text()),
    );
    await page.goto(url);
    const viewer = new Viewer(page);
    await viewer.settle();
    return viewer;
  }

  return suite;
}

/** The viewer as its user meets it: by labels, text and pixels. */
class Viewer {
  constructor(page) {
    this.page = page;
    this.canvas = page.locator("canvas.picture");
  }

  control(label) {
    return this.page.getByLabel(label, { exact: true });
  }

  async click(label) {
    await this.control(label).click();
    await this.settle();
  }

  async press(...keys) {
    for (const key of keys) await this.canvas.press(key);
    await this.settle();
  }

  /** Waits until what was asked for is painted, in that version of the document if one is given. */
  async settle(version) {
    await this.passFrames(2);
    await this.page.waitForSelector(
      `body[aria-busy=false]${version ? `[data-version="${version}"]` : ""}`,
    );
  }

  /** Waits until the browser has painted so many more frames. */
  async passFrames(count) {
    for (let frame = 0; frame < count; frame++)
      await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(done)));
  }

  text(selector) {
    return this.page.locator(selector).textContent();
  }

  status() {
    return this.text("#status");
  }

  async time() {
    return Number(await this.page.locator("body").getAttribute("data-time"));
  }

  /** Moves the mouse to a pixel of the picture. */
  async hover(x, y) {
    const box = await this.canvas.boundingBox();
    await this.page.mouse.move(box.x + x, box.y + y);
  }

  async clickAt(x, y) {
    await this.hover(x, y);
    await this.page.mouse.down();
    await this.page.mouse.up();
  }

  async drag(dx, dy) {
    await this.hover(200, 200);
    await this.page.mouse.down();
    await this.hover(200 + dx / 2, 200 + dy / 2);
    await this.hover(200 + dx, 200 + dy);
    await this.page.mouse.up();
    await this.settle();
  }

  /** Puts a finger down at a point of the page, and draws it this far. */
  async swipe(x, y, dx, dy) {
    const browser = await this.page.context().newCDPSession(this.page);
    const touch = (type, ...touchPoints) =>
      browser.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x, y });
    for (let step = 1; step <= 10 && (dx || dy); step++)
      await touch("touchMove", { x: x + (dx * step) / 10, y: y + (dy * step) / 10 });
    await touch("touchEnd");
    await this.settle();
  }

  /** As `pixels`, for the black of a PNG. */
  async inkOf(png) {
    await this.page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const canvas = document.body.appendChild(document.createElement("canvas"));
        Object.assign(canvas, { className: "png", width: image.width, height: image.height });
        canvas.hidden = true;
        canvas.getContext("2d").drawImage(image, 0, 0);
      },
      [...png],
    );
    return this.pixels([40, 40, 40], "png");
  }

  /** How many pixels of a canvas are near a colour, the box around them, and one of them. */
  pixels(color = INK, canvas = "picture") {
    return this.page.locator(`canvas.${canvas}`).evaluate((element, wanted) => {
      const { data, width, height } = element
        .getContext("2d")
        .getImageData(0, 0, element.width, element.height);
      const found = { count: 0, left: Infinity, top: Infinity, right: -1, bottom: -1 };
      for (let i = 0; i < width * height; i++) {
        if (
          data[4 * i + 3] < 128 ||
          wanted.some((level, channel) => Math.abs(data[4 * i + channel] - level) > 64)
        )
          continue;
        const [x, y] = [i % width, Math.floor(i / width)];
        found.count++;
        if (y < height / 2) found.sample = [x, y];
        found.left = Math.min(found.left, x);
        found.right = Math.max(found.right, x);
        found.top = Math.min(found.top, y);
        found.bottom = Math.max(found.bottom, y);
      }
      return {
        ...found,
        width: found.right - found.left,
        height: found.bottom - found.top,
        x: (found.left + found.right) / 2,
        y: (found.top + found.bottom) / 2,
      };
    }, color);
  }
}

/** The colours of the light theme. */
export const INK = [36, 41, 47];
export const ACCENT = [9, 105, 218];
export const FIREFLY = [240, 160, 0];
