// npm run images: records demo.gif, and the stills of the extension's README and walkthrough, in a
// real VS Code.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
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
  "curve/first.cv",
];
const course = join(root, "server/src/main/resources/linework/features/compare/exercises");
const files = Object.fromEntries(
  [
    ...examples.map((path) => join(root, "examples", path)),
    ...["02-square.ff", "02-square.target.trace"].map((name) => join(course, name)),
  ].map((path) => [basename(path), readFileSync(path, "utf8")]),
);
files["star.ff"] = `turn = 144
angle = 0
i = 0
while i < 5 {
    0.8 on [cos(angle), sin(angle)]
    angle = angle + turn
    i = i + 1
}
`;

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
  "debug.openDebug": "neverOpen",
  "debug.internalConsoleOptions": "neverOpen",
};

if (!find("gm") || !find("gifsicle")) fail("Recording needs GraphicsMagick and gifsicle.");

const folder = scratchFolder();
const window = new Window();
const camera = new Camera(window);
try {
  const vsix = await packageExtension(folder);
  await window.start({ vsix, files, settings, screen: { viewport: { width: 1240, height: 600 } } });
  await window.command("View: Close Primary Side Bar");
  const stills = { draw, mend, trace, tune, export: exportMenu, exercise };
  for (const [name, stage] of Object.entries(stills)) {
    await stage();
    await camera.still(join(root, `vscode-extension/media/walkthrough/${name}.png`));
    await window.tidy();
  }
  for (const scene of [typeAndAsk, dragASmile, stepBack, solve]) {
    await scene();
    await window.tidy();
  }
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

async function exercise() {
  await window.preview("02-square.ff");
  await window.viewer.locator(".comparison", { hasText: "%" }).waitFor();
}

/** Cuts a line out of the tree and types it again, and asks a stroke for its code. */
async function typeAndAsk() {
  const { line } = placeOf("tree.ff", "branch($1 * shrink * 0.9");
  const text = files["tree.ff"].split("\n")[line - 1].trim();
  await window.preview("tree.ff");
  await window.goTo(line, 1);
  await camera.frame(1200);
  await window.press("Ctrl+Shift+k", "Ctrl+Shift+Enter");
  await window.status("10 strokes");
  await camera.frame(900);
  await typeSlowly(text);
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
}

async function dragASmile() {
  await window.preview("first.cv");
  const smile = await strokeNear(0.42, 0.62);
  await camera.point(smile);
  await camera.frame(900);
  await window.page.mouse.click(smile.x, smile.y);
  const box = await window.viewer.getByLabel("End point", { exact: true }).boundingBox();
  const handle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  await camera.glide(handle, 5);
  await camera.frame(1200);
  await window.page.mouse.down();
  await camera.glide({ x: handle.x + 10, y: handle.y + 50 }, 7, 80);
  await camera.glide({ x: handle.x + 25, y: handle.y - 25 }, 9, 80);
  await window.page.mouse.up();
  await window.page.waitForTimeout(1000);
  await camera.frame(1800);
}

/** Runs to a breakpoint four times, and then back to it twice. */
async function stepBack() {
  const toolbar = window.page.locator(".debug-toolbar");
  async function press(name, strokes) {
    const box = await toolbar.getByRole("button", { name }).boundingBox();
    await camera.point({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
    await toolbar.getByRole("button", { name }).click();
    await window.viewer.locator(".timeline .count", { hasText: `${strokes} / 5` }).waitFor();
    await camera.frame(900);
  }
  await window.open("star.ff");
  await window.goTo(6, 1);
  await window.press("F9", "F5");
  await window.viewer.locator(".timeline .count", { hasText: "1 / 5" }).waitFor();
  await camera.frame(1400);
  for (const strokes of [2, 3, 4]) await press(/^Continue/, strokes);
  for (const strokes of [3, 2]) await press(/^Reverse/, strokes);
  await camera.frame(900);
  await toolbar.getByRole("button", { name: /^Stop/ }).click();
  await toolbar.waitFor({ state: "hidden" });
}

async function solve() {
  await exercise();
  await camera.point({ x: 400, y: 400 });
  await window.press("Ctrl+End");
  await camera.frame(1800);
  await typeSlowly("0.6 on [-1, 0]\n");
  await camera.frame(900);
  await typeSlowly("0.6 on [0, -1]");
  await window.viewer.locator(".comparison", { hasText: "Matches the target" }).waitFor();
  await camera.frame(2500);
}

async function typeSlowly(text) {
  for (const keys of text.match(/.{1,4}/gs)) {
    await window.type(keys);
    await camera.frame(130);
  }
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
