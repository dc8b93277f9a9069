// The preview's remembered state in format versions 1 and 2, which have no version field. Each text
// here is what a release stored, byte for byte. Users have such states, so never edit these.
import { describe, expect, test, vi } from "vitest";
import { Memory } from "../../vscode-extension/src/preview/memory";
import { restore } from "../../vscode-extension/viewer/choices";
import { chromiumPath } from "../support/chromium.mjs";
import { corner, dragon } from "./programs.mjs";
import { usePreviews } from "./viewer.mjs";

vi.mock("vscode", () => ({ EventEmitter: class {} }));

const stored = {
  "shout.str": String.raw`{"seed":0,"input":"déjà \"vu\"\n\t\\ 🐛\n","picture":0,"time":0,"paused":false,"speed":1,"yaw":30,"pitch":25,"perspective":true,"target":null,"axes":null,"sliders":true,"output":true,"code":true,"render":{"seed":0,"picture":0,"view":{"width":400,"height":548,"ratio":1,"yaw":30,"pitch":25,"perspective":true}}}`,
  "grow.frac": `{"seed":0,"input":"","picture":1,"time":1000,"paused":true,"speed":2,"yaw":30,"pitch":25,"perspective":true,"target":{"x":-2.3522727272727275,"y":0.5,"z":0,"height":11.676136363636365},"axes":true,"sliders":false,"output":false,"code":false,"render":{"seed":0,"picture":1,"time":1000,"view":{"width":400,"height":548,"ratio":1,"yaw":30,"pitch":25,"perspective":true,"target":{"x":-2.3522727272727275,"y":0.5,"z":0,"height":11.676136363636365}}}}`,
  "corner.ff3d": `{"seed":0,"input":"","picture":0,"time":0,"paused":false,"speed":1,"yaw":-16,"pitch":16,"perspective":false,"target":{"x":0.5,"y":0,"z":1,"height":2.341880341880342},"axes":null,"sliders":true,"output":true,"code":false,"render":{"seed":0,"picture":0,"view":{"width":400,"height":548,"ratio":1,"yaw":-16,"pitch":16,"perspective":false,"target":{"x":0.5,"y":0,"z":1,"height":2.341880341880342}}}}`,
  "dice.cv": `{"seed":314288,"input":"","picture":0,"time":0,"paused":false,"speed":1,"yaw":30,"pitch":25,"perspective":true,"target":null,"axes":null,"sliders":true,"output":true,"code":false,"render":{"seed":314288,"picture":0,"view":{"width":400,"height":448,"ratio":1,"yaw":30,"pitch":25,"perspective":true}}}`,
  // Version 2 adds `exportsView`, and a target's `fine` terms.
  "deep.frac": `{"seed":0,"input":"","picture":0,"time":0,"paused":false,"speed":1,"yaw":30,"pitch":25,"perspective":true,"target":{"x":-447392426.5,"y":-20081819.19460143,"z":0,"height":0.000008812608909788822,"fine":[{"x":0,"y":4.633571663062307e-10}]},"axes":null,"sliders":true,"output":true,"code":false,"exportsView":true,"render":{"seed":0,"picture":0,"view":{"width":400,"height":453,"ratio":1,"yaw":30,"pitch":25,"perspective":true,"target":{"x":-447392426.5,"y":-20081819.19460143,"z":0,"height":0.000008812608909788822,"fine":[{"x":0,"y":4.633571663062307e-10}]}},"size":{"width":400,"height":453}}}`,
};

/** All but `render`, which the viewer works out anew from the rest. */
const choicesOf = (name) =>
  Object.fromEntries(Object.entries(JSON.parse(stored[name])).filter(([key]) => key !== "render"));

test.each(Object.keys(stored))("VS Code's remembered state of %s is read whole", (name) => {
  const uri = `file:///drawings/${name}`;
  const workspaceState = new Map([[`preview ${uri}`, JSON.parse(stored[name])]]);
  const state = new Memory(workspaceState).get({ scheme: "file", toString: () => uri });
  expect(state).toEqual(JSON.parse(stored[name]));
  expect(restore(state)).toMatchObject(choicesOf(name));
});

describe.skipIf(!chromiumPath)("a browser's remembered state opens whole", () => {
  const previews = usePreviews();

  /** Also checks that the viewer, having opened the state, saves all of it again. */
  async function reopen(name, code) {
    const { viewer } = await previews.open(name, code);
    await viewer.page.addInitScript((item) => localStorage.setItem(...item), [name, stored[name]]);
    await viewer.page.reload();
    await viewer.settle();
    const saved = await viewer.page.evaluate((key) => {
      window.dispatchEvent(new Event("pagehide"));
      return localStorage.getItem(key);
    }, name);
    expect(JSON.parse(saved)).toMatchObject(choicesOf(name));
    return viewer;
  }

  test("with strlang's input", async () => {
    const viewer = await reopen("shout.str", 'main(^) -> ^ { write(read() + "!"); }');
    expect(await viewer.control("Input").inputValue()).toBe('déjà "vu"\n\t\\ 🐛\n');
    expect(await viewer.text(".output pre")).toBe('déjà "vu"!');
  });

  test("with the picture, the time, the speed, the zoom and the panes", async () => {
    const code = dragon('draw(dragon, 2); grow(dragon, 4); print("hi");');
    const viewer = await reopen("grow.frac", code);
    expect(await viewer.status()).toMatch(/8 strokes.*at 1\.000 s/);
    expect(await viewer.control("Speed").inputValue()).toBe("2×");
    const pressed = ["Axes", "Sliders", "Printed text"].map((label) =>
      viewer.control(label).getAttribute("aria-pressed"),
    );
    expect(await Promise.all(pressed)).toEqual(["true", "false", "false"]);
    const { height } = await viewer.canvas.boundingBox();
    expect((await viewer.pixels()).width).toBeCloseTo((3 * height) / 11.676, -1);
  });

  test("with a zoom deep into a fractal", async () => {
    const viewer = await reopen("deep.frac", dragon("draw(dragon, 60);"));
    expect(await viewer.status()).toMatch(/strokes/);
  });

  test("with the camera in space", async () => {
    const viewer = await reopen("corner.ff3d", corner);
    expect(await viewer.control("View").inputValue()).toBe("Parallel");
  });

  test("with the seed", async () => {
    const viewer = await reopen("dice.cv", "int main() { print(random(1000000000)); }");
    expect(await viewer.text(".output pre")).toBe("913157981\n");
  });
});
