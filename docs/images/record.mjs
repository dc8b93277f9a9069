// npm run images: records demo.gif, and the stills of the extension's README and walkthrough, in a
// real VS Code.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, find, root } from "../../.tasks/programs.mjs";
import { removeFolder, scratchFolder } from "../../tests/support/scratch.mjs";
import { Window } from "../../tests/vscode/window.mjs";
import { packageExtension } from "../../vscode-extension/scripts/package.mjs";
import { Camera } from "./camera.mjs";

const examples = [
  "firefly/tree.ff",
  "firefly/rose.ff",
  "frac/plant.frac",
  "firefly3d/shell.ff3d",
  "curve/flower.cv",
];
const files = Object.fromEntries(
  examples.map((path) => [path.split("/")[1], readFileSync(join(root, "examples", path), "utf8")]),
);

const settings = {
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.activityBar.location": "hidden",
  "workbench.statusBar.visible": false,
  "breadcrumbs.enabled": false,
  "editor.fontSize": 13,
  "editor.cursorBlinking": "solid",
  "editor.lineNumbersMinChars": 3,
  "editor.scrollBeyondLastLine": false,
  "workbench.colorCustomizations": { "sash.hoverBorder": "#00000000" },
  "editor.stickyScroll.enabled": false,
  "editor.parameterHints.enabled": false,
};

if (!find("gm") || !find("gifsicle")) fail("Recording needs GraphicsMagick and gifsicle.");

const folder = scratchFolder();
const window = new Window();
const camera = new Camera(window);
try {
  const vsix = await packageExtension(folder, { runtime: false });
  await window.start({ vsix, files, settings, screen: { viewport: { width: 1140, height: 600 } } });
  await window.command("View: Close Primary Side Bar");
  for (const [name, stage] of Object.entries({ draw, mend, trace, tune, export: exportMenu })) {
    await stage();
    await camera.still(join(root, `vscode-extension/media/walkthrough/${name}.png`));
    await window.tidy();
  }
  await film();
  camera.saveFilm(join(root, "docs/images/demo.gif"));
} finally {
  await window.close();
  removeFolder(folder);
}

async function draw() {
  await window.preview("rose.ff");
  await window.page.locator(".codelens-decoration a").waitFor();
}

async function mend() {
  await window.preview("rose.ff");
  const { line, column } = placeOf("rose.ff", "tals * angle");
  await window.goTo(line, column);
  await window.press("Delete");
  await window.page.locator(".squiggly-error").waitFor({ state: "attached" });
  await window.press("Ctrl+k", "Ctrl+i");
  await window.page.locator(".monaco-hover:not(.hidden)", { hasText: "Quick Fix..." }).waitFor();
  await window.viewer.locator(".banner").waitFor();
  await window.page.waitForTimeout(1000);
}

async function trace() {
  await window.preview("plant.frac");
  const stroke = await strokeNear(0.33, 0.7);
  await window.page.mouse.click(stroke.x, stroke.y);
  await window.page.waitForTimeout(1000);
}

async function tune() {
  await window.preview("shell.ff3d");
}

async function exportMenu() {
  await window.preview("flower.cv");
  await window.viewer.getByRole("button", { name: "Export" }).click();
}

/** Cuts a line out of the tree and types it again, asks a stroke for its code, and drags a slider. */
async function film() {
  const { line } = placeOf("tree.ff", "branch($1 * shrink * 0.9");
  const text = files["tree.ff"].split("\n")[line - 1].trim();
  await window.preview("tree.ff");
  await window.goTo(line, 1);
  await camera.frame(1200);
  await window.press("Ctrl+Shift+k", "Ctrl+Shift+Enter");
  await window.status("10 strokes");
  await camera.frame(900);
  for (const keys of text.match(/.{1,3}/g)) {
    await window.type(keys);
    await camera.frame(110);
  }
  await window.press("Escape");
  await window.status("1,023 strokes");
  await camera.frame(1400);

  const stroke = await strokeNear(0.33, 0.55);
  await camera.point({ x: stroke.x - 150, y: stroke.y + 90 });
  await camera.glide(stroke, 8);
  await window.viewer.getByRole("tooltip").waitFor();
  await camera.frame(1200);
  await window.page.mouse.click(stroke.x, stroke.y);
  await window.page.waitForTimeout(1000);
  await camera.frame(1600);

  const thumb = await thumbOf(window.viewer.getByRole("slider", { name: "spread" }));
  await camera.glide(thumb, 8);
  await window.page.mouse.down();
  await camera.glide({ x: thumb.x + 200, y: thumb.y }, 10, 80);
  await camera.glide({ x: thumb.x - 110, y: thumb.y }, 16, 80);
  await window.page.mouse.up();
  await window.page.waitForTimeout(1000);
  await camera.frame(2000);
}

function placeOf(file, text) {
  if (!files[file].includes(text)) throw new Error(`${file} no longer has "${text}"`);
  const before = files[file].slice(0, files[file].indexOf(text)).split("\n");
  return { line: before.length, column: before.at(-1).length + 1 };
}

/** Feels rightward from a place in the picture, given in fractions, until it meets a stroke. */
async function strokeNear(across, down) {
  await window.viewer.locator("body[aria-busy=false]").waitFor();
  const { x, y, width, height } = await window.viewer.locator("canvas.picture").boundingBox();
  for (const at = { x: x + across * width, y: y + down * height }; at.x < x + width; at.x += 4) {
    await window.page.mouse.move(at.x, at.y);
    await window.page.waitForTimeout(200);
    if (await window.viewer.getByRole("tooltip").isVisible()) return at;
  }
  throw new Error("There is no stroke there.");
}

async function thumbOf(slider) {
  const { x, y, width, height } = await slider.boundingBox();
  const part = await slider.evaluate(({ value, min, max }) => (value - min) / (max - min));
  return { x: x + part * width, y: y + height / 2 };
}
