import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { chromiumPath } from "../support/chromium.mjs";
import { usePreviews } from "./viewer.mjs";

// It passes through the middle of the canvas.
const wave = `int main() {
    int left;
    left = 320;
    draw([(left + 100, 450)(620, 650)(820, 250)(1020, 450)]);
}
`;

describe.skipIf(!chromiumPath)("dragging a point of the picture", () => {
  const previews = usePreviews();

  async function centreOf(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** Takes hold of a handle, and waits until it has followed the mouse that far. */
  async function pull(viewer, name, dx, dy, pixels = 1) {
    const { mouse } = viewer.page;
    const handle = viewer.control(name);
    await handle.hover();
    const { x, y } = await centreOf(handle);
    await mouse.down();
    await mouse.move(x + dx, y + dy, { steps: 4 });
    const gap = (at) => Math.hypot(at.x - x - dx, at.y - y - dy);
    await expect.poll(async () => gap(await centreOf(handle))).toBeLessThan(pixels);
    await viewer.settle();
  }

  const shownNumbers = (viewer) =>
    viewer.page.locator(".drag-numbers li:visible mark").allTextContents();

  test("the picture follows, and release writes that same picture as one undo step", async () => {
    const { document, viewer } = await previews.open("wave.cv", wave);
    await viewer.canvas.click();
    await viewer.control("First control point").hover();
    await expect.poll(() => shownNumbers(viewer)).toEqual(["620", "650"]);
    const before = await viewer.pixels();

    await pull(viewer, "First control point", -20, -50);
    const tried = await viewer.pixels();
    expect(tried.top).toBeLessThan(before.top - 10);
    expect(document.text).toBe(wave);

    await viewer.page.mouse.up();
    await viewer.settle(2);
    expect(document.text).toMatch(/450\)\(5\d\d, 8\d\d\)\(820/);
    expect(await viewer.pixels()).toEqual(tried);
    await viewer.page.keyboard.press("Control+z");
    await viewer.settle(3);
    expect(document.text).toBe(wave);
  });

  test("other numbers can be chosen, and Escape or an edit drops a drag", async () => {
    const { document, viewer } = await previews.open("choice.cv", wave);
    const { page } = viewer;
    await viewer.canvas.click();
    await viewer.control("Start point").hover();
    await page.getByRole("button", { name: "Choose numbers" }).click();
    await page.getByRole("checkbox", { name: /left = 320/ }).check();
    await page.getByRole("button", { name: "Done" }).click();
    await expect.poll(() => shownNumbers(viewer)).toEqual(["320", "450"]);
    await pull(viewer, "Start point", -30, 0);
    await page.mouse.up();
    await viewer.settle(2);
    expect(document.text).toMatch(/left = 2\d\d;[^]*left \+ 100/);

    const still = await viewer.pixels();
    await pull(viewer, "End point", 0, 60);
    await page.keyboard.press("Escape");
    await page.mouse.up();
    await expect.poll(() => viewer.pixels()).toEqual(still);

    await pull(viewer, "End point", 0, 60);
    await document.type("int main", "int  main");
    await expect.poll(() => viewer.text(".banner")).toContain("the drag is dropped");
    await page.mouse.up();
    await expect.poll(() => viewer.pixels()).toEqual(still);
    expect(document.undoSteps).toHaveLength(1);
  });

  test("other numbers take over in the middle of a drag, and a point that stays says why", async () => {
    const code = `int main() {
    int far;
    int x;
    far = 200;
    draw([(far, 0)(0, 0)(0, 0)(0, 0)]);
    x = 220;
    draw([(x + far, 450)(620, 650)(820, 250)(1020, 450)]);
    if (x > 260) draw(circle(5, (0, 0)));
}
`;
    const { document, viewer } = await previews.open("over.cv", code);
    const { page } = viewer;
    await viewer.canvas.click();
    await viewer.control("Start point").hover();
    await expect.poll(() => shownNumbers(viewer)).toEqual(["220", "450"]);
    await pull(viewer, "Start point", 60, 0);
    expect(await shownNumbers(viewer)).toEqual(["200", "450"]);
    await page.mouse.up();
    await viewer.settle(2);
    expect(document.text).toMatch(/far = [34]\d\d;[^]*x = 220;/);

    await page.getByRole("button", { name: "Choose numbers" }).click();
    await page.getByRole("checkbox", { name: /x = 220/ }).check();
    await page.getByRole("button", { name: "Done" }).click();
    await viewer.control("Start point").hover();
    const { x, y } = await centreOf(viewer.control("Start point"));
    await page.mouse.down();
    await page.mouse.move(x + 60, y, { steps: 4 });
    await expect.poll(() => viewer.text(".drag-numbers header")).toContain("no nearer");
  });

  test("a click deep in a fractal says why the stroke cannot be dragged", async () => {
    const code = `gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F', 'F' -> move(1) } }
main() { draw(g, 60); }`;
    const { viewer } = await previews.open("deep.frac", code);
    await viewer.canvas.click();
    await expect.poll(() => viewer.text(".drag-numbers header")).toContain("Lower the depth");
  });

  test("keys reach a handle and move it across the view in space, in a file on disk", async () => {
    const code = 'int main() { rotate("left", 20); forward(2.0); return 0; }\n';
    const { file, viewer } = await previews.openOnDisk("turn.ff3d", code);
    const { keyboard } = viewer.page;
    await viewer.press("h");
    await expect.poll(() => shownNumbers(viewer)).toEqual(["20", "2.0"]);
    await keyboard.press("Shift+Tab");
    await expect.poll(() => viewer.text(".drag-numbers header")).toContain("No number");
    await keyboard.press("Tab");

    const before = await centreOf(viewer.control("End point"));
    await keyboard.press("Shift+ArrowUp");
    await expect.poll(() => readFileSync(file, "utf8")).toMatch(/"left", (?!20)\d+\)/);
    const after = await centreOf(viewer.control("End point"));
    expect(Math.hypot(after.x - before.x, after.y - before.y + 20)).toBeLessThan(3);
  });
});
