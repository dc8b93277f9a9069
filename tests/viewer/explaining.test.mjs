import { describe, expect, test } from "vitest";
import { chromiumPath } from "../support/chromium.mjs";
import { corner, dragon, square } from "./programs.mjs";
import { ACCENT, FIREFLY, usePreviews } from "./viewer.mjs";

describe.skipIf(!chromiumPath)("the preview explains the picture", () => {
  const previews = usePreviews();

  test("hovering a stroke lights and describes it, and a click selects its code", async () => {
    const { document, viewer } = await previews.open("hover.ff", square);
    const ink = await viewer.pixels();
    await viewer.hover(ink.right + 3, ink.y);
    await expect
      .poll(() => viewer.text(".tooltip"))
      .toBe("Line 4 side on [0, 3](0.6707, 0.0707) → (0.6707, 0.6707) length 0.6");
    const lit = await viewer.pixels(ACCENT, "overlay");
    expect(Math.abs(lit.x - ink.right)).toBeLessThan(2);
    expect(lit.height).toBeGreaterThanOrEqual(ink.height);

    await viewer.clickAt(ink.right, ink.y);
    await expect
      .poll(() => document.selection)
      .toEqual({ text: "side on [0, 3]", line: 4, focused: true });
  });

  test.each([
    [
      "the symbol in a rule",
      "a.frac",
      dragon("draw(dragon, 1);"),
      (ink) => [ink.right, ink.y],
      { text: "G", line: 5 },
    ],
    [
      "the call of a library function",
      "a.cv",
      "int main() {\nfillRectangleP((100, 100), 400, 600, 500); }",
      (ink) => [ink.x, ink.top],
      { text: "fillRectangleP((100, 100), 400, 600, 500)", line: 2 },
    ],
    [
      "a move in space",
      "a.ff3d",
      corner,
      (ink) => [ink.x, ink.y],
      { text: "forward(1.0)", line: 2 },
    ],
  ])("a click leads to %s", async (_, name, code, where, selection) => {
    const { document, viewer } = await previews.open(name, code);
    await viewer.clickAt(...where(await viewer.pixels()));
    await expect.poll(() => document.selection).toMatchObject(selection);
  });

  test("the cursor lights the strokes of a statement, a loop or a function, and dims the rest", async () => {
    const code = `let post(0) = { 0.4 on [0, 1] }
0.1 off [1, 1]
n = 0
while n < 2 { 0.3 on [1, 0]  n = n + 1 }
post()`;
    const { document, viewer } = await previews.open("light.ff", code);
    const ink = await viewer.pixels();
    const litSize = async () => {
      const { width, height } = await viewer.pixels(ACCENT);
      return [Math.round(width / ink.width), Math.round(height / ink.height)];
    };
    await document.pointAt("while");
    await expect.poll(litSize).toEqual([1, 0]);
    expect((await viewer.pixels()).count).toBe(0);
    await document.pointAt("let");
    await expect.poll(litSize).toEqual([0, 1]);
    await document.pointAt("n = 0");
    await expect.poll(() => viewer.pixels()).toEqual(ink);
  });

  test("the cursor on a rule lights what that rule made", async () => {
    const { document, viewer } = await previews.open("light.frac", dragon("draw(dragon, 2);"));
    const ink = await viewer.pixels();
    await document.pointAt("-> 'F r G'");
    await expect.poll(async () => (await viewer.pixels(ACCENT)).count).toBeGreaterThan(100);
    // The dragon goes right and up by the first rule, and then left and up by this one.
    expect((await viewer.pixels(ACCENT)).bottom).toBeCloseTo(ink.y, -1);
  });

  test("the timeline shows each stroke with its line, variables and vectors", async () => {
    const { document, viewer } = await previews.open("steps.ff", square);
    await viewer.click("Timeline");
    expect(await viewer.text(".timeline .count")).toBe("1 / 4");
    await viewer.control("Stroke").press("End");
    await viewer.settle();
    const whole = await viewer.pixels();
    await viewer.control("Stroke").fill("2");
    await expect
      .poll(() => document.selection)
      .toEqual({ text: "side on [0, 3]", line: 4, focused: false });
    await expect
      .poll(() => viewer.text(".move"))
      .toBe("direction = [0, 3] unit = [0, 1] distance = 0.6");
    expect(await viewer.control("Variables").textContent()).toContain("side = 0.6");
    const [part, firefly] = [await viewer.pixels(), await viewer.pixels(FIREFLY, "overlay")];
    expect(part.count).toBeLessThan(0.75 * whole.count);
    expect(Math.hypot(firefly.x - part.right, firefly.y - part.top)).toBeLessThan(8);

    await viewer.click("Replay");
    await expect.poll(() => document.selection.line).toBe(6);
    await expect.poll(() => viewer.pixels()).toEqual(whole);

    // An edit must not take the cursor away from whoever is typing.
    document.selection = undefined;
    await document.type("0.6", "0.5");
    await expect.poll(() => viewer.control("Variables").textContent()).toContain("side = 0.5");
    expect(document.selection).toBeUndefined();
  });

  test("keys open the timeline at its start, or one step back from the whole picture", async () => {
    const { viewer } = await previews.open("keys.ff", square);
    for (const [key, count] of [
      [".", "1 / 4"],
      ["Enter", "1 / 4"],
      [",", "3 / 4"],
    ]) {
      await viewer.press("Escape", key);
      expect(await viewer.text(".timeline .count")).toBe(count);
    }
  });

  test("the timeline marks a line again after a step away and back within one frame", async () => {
    const { document, viewer } = await previews.open("again.ff", square);
    await viewer.click("Timeline");
    await expect.poll(() => document.selection?.line).toBe(3);
    document.selection = undefined;
    await viewer.canvas.evaluate((canvas) => {
      for (const key of ",.") canvas.dispatchEvent(new KeyboardEvent("keydown", { key }));
    });
    await expect.poll(() => document.selection?.line).toBe(3);
  });

  test("the timeline shows the call stack, or the chain of rules, from the keyboard", async () => {
    const code = `int arm(int n) {
    if (n > 0) { forward(1.0); arm(n - 1); } else {}
    return 0;
}
int main() { arm(3); return 0; }`;
    const calls = await previews.open("stack.ff3d", code);
    await calls.viewer.press(",");
    await expect
      .poll(() => calls.viewer.control("Call stack").textContent())
      .toMatch(/^arm.*n = 2.*arm.*n = 3.*main/);
    await calls.viewer.press("Enter");
    await expect
      .poll(() => calls.document.selection)
      .toEqual({ text: "forward(1.0)", line: 2, focused: true });

    const { viewer } = await previews.open("rules.frac", dragon("draw(dragon, 2);"));
    await viewer.press(",");
    await expect
      .poll(() => viewer.control("Rules").locator(".name, mark").allTextContents())
      .toEqual(["G", "F", "F", "G", "init", "F"]);
  });

  test("a slider redraws as it is dragged, and writes the source once", async () => {
    const { document, viewer } = await previews.open("slide.ff", square);
    const before = await viewer.pixels();
    const track = await viewer.control("side").boundingBox();
    const { mouse } = viewer.page;
    await mouse.move(track.x + 0.5 * track.width, track.y + 10);
    await mouse.down();
    await mouse.move(track.x + 0.3 * track.width, track.y + 10, { steps: 5 });
    await viewer.settle();
    const value = await viewer.control("side").inputValue();
    const tried = await viewer.pixels();
    expect(tried.width / before.width).toBeCloseTo(value / 0.6, 1);
    expect(tried.width).not.toBe(before.width);
    expect(document.text).toBe(square);

    await mouse.up();
    await viewer.settle(2);
    expect(document.text).toBe(square.replace("0.6", value));
    expect(document.undoSteps).toEqual([square]);
    expect(await viewer.pixels()).toEqual(tried);
  });

  test("a gram's depth and angles have sliders, which keys move", async () => {
    const { document, viewer } = await previews.open("slide.frac", dragon("draw(dragon, 3);"));
    await viewer.control("dragon depth").press("ArrowRight");
    await expect.poll(() => document.text).toContain("draw(dragon, 4)");
    await viewer.settle(2);
    expect(await viewer.status()).toContain("16 strokes");
    await viewer.control("dragon l").press("ArrowLeft");
    await expect.poll(() => document.text).toContain("lturn(89)");
  });

  test("a fractal zooms down to one of its 10⁶⁰ strokes, which stays still and explains itself", async () => {
    const { document, viewer } = await previews.open("deep.frac", dragon("draw(dragon, 200);"));
    expect(await viewer.status()).toContain("≈ 1.607e60 strokes");
    const whole = await viewer.pixels();
    await viewer.hover(whole.x, whole.y);
    // Each turn of the wheel zooms in about 700 times, and all of them 10²⁹ times.
    for (let turn = 0; turn < 10; turn++) await viewer.page.mouse.wheel(0, -3350);
    await viewer.settle();
    const close = await viewer.pixels();
    expect(close.count).toBeGreaterThan(1000);
    expect(close.count).toBeLessThan(whole.count);

    const patch = (dx) =>
      viewer.canvas.evaluate(
        (canvas, left) => [...canvas.getContext("2d").getImageData(left, 100, 80, 80).data],
        100 + dx,
      );
    const before = await patch(0);
    await viewer.drag(6, 0);
    const after = await patch(6);
    expect(Math.max(...before.map((level, i) => Math.abs(level - after[i])))).toBeLessThan(16);

    const hovered = () => viewer.pixels(ACCENT, "overlay");
    const [x, y] = (await viewer.pixels()).sample;
    await viewer.hover(x, y);
    await expect
      .poll(async () => {
        const lit = await hovered();
        return Math.hypot(lit.x - x, lit.y - y);
      })
      .toBeLessThan(25);
    expect(await viewer.text(".tooltip")).toMatch(/length 1$/);
    await viewer.clickAt(x, y);
    await expect.poll(() => document.selection?.text).toMatch(/^[FG]$/);
    await viewer.click("Timeline");
    await expect.poll(() => viewer.control("Rules").locator("li").count()).toBe(200);
    await viewer.page.mouse.move(0, 0);
    await viewer.press(".");
    const firefly = await viewer.pixels(FIREFLY, "overlay");
    expect(firefly.count).toBeGreaterThan(0);
  });

  test("a fractal of four million lines is light, pans at once, and is exact when zoomed", async () => {
    const { document, viewer } = await previews.open("big.frac", dragon("draw(dragon, 22);"));
    const sizes = [];
    viewer.page.on("response", (response) =>
      sizes.push(Number(response.headers()["content-length"])),
    );
    expect(await viewer.status()).toContain("4,194,304 strokes");
    const far = await viewer.pixels();

    // The picture moves even while no answer comes.
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await viewer.page.route("**/linework.preview", (route) => held.then(() => route.continue()));
    await viewer.canvas.press("ArrowLeft");
    await expect.poll(async () => (await viewer.pixels()).left).toBe(far.left + 40);
    release();
    await viewer.click("Fit");

    // What was solid ink opens into a grid of lines, each some 40 pixels long.
    await viewer.press(...Array(14).fill("+"));
    const { width, height } = await viewer.canvas.boundingBox();
    const near = await viewer.pixels();
    expect(near.count / (width * height)).toBeGreaterThan(0.01);
    expect(near.count / (width * height)).toBeLessThan(0.1);
    await viewer.hover(...near.sample);
    await expect
      .poll(() => viewer.text(".tooltip"))
      .toMatch(/Line [56].*\(−?\d+, −?\d+\) length 1$/);
    await viewer.press(",");
    await expect.poll(() => viewer.text(".inspector .measures")).toMatch(/length 1$/);
    expect(await viewer.text(".timeline .count")).toBe("4,194,303 / 4,194,304");
    await expect.poll(() => document.selection).toMatchObject({ text: "F", line: 6 });
    expect(Math.max(...sizes)).toBeLessThan(400_000);
  });

  test("every control has a label, takes the keyboard, and fits in 400 pixels", async () => {
    const { viewer } = await previews.open(
      "all.frac",
      dragon('grow(dragon, 3); draw(dragon, 2); print("hi");'),
    );
    await viewer.click("Timeline");
    const controls = await viewer.page
      .locator(":is(button, input, select, canvas.picture):visible")
      .evaluateAll((all) =>
        all.map((control) => ({
          name: control.ariaLabel ?? control.textContent,
          tabIndex: control.tabIndex,
          ...control.getBoundingClientRect().toJSON(),
        })),
      );
    expect(controls.length).toBeGreaterThan(18);
    expect(
      controls.filter(
        ({ name, tabIndex, right, width }) => !name || tabIndex < 0 || right > 400 || width < 24,
      ),
    ).toEqual([]);
  });
});
