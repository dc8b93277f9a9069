import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { chromiumPath } from "../support/chromium.mjs";
import { dragon, square } from "./programs.mjs";
import { usePreviews } from "./viewer.mjs";

describe.skipIf(!chromiumPath)("the preview edits the source", () => {
  const previews = usePreviews();

  async function typeValue(viewer, name, text, key = "Enter") {
    await viewer.control(`Value of ${name}`).fill(text);
    await viewer.page.keyboard.press(key);
  }

  test("a typed value is written exactly, and a wrong one not at all", async () => {
    const { document, viewer } = await previews.open("typed.ff", square);
    const shown = () => viewer.control("Value of side").inputValue();
    await typeValue(viewer, "side", "7", "Escape");
    for (const wrong of ["big", "0x10", "1,000", "1e999"]) {
      await typeValue(viewer, "side", wrong);
      await expect.poll(() => viewer.text(".banner")).toMatch(new RegExp(`^${wrong} is `));
      expect(await shown()).toBe("0.6");
    }
    expect(document.text).toBe(square);

    await typeValue(viewer, "side", "0,1255");
    await expect.poll(() => document.text).toBe(square.replace("0.6", "0.1255"));
    expect(await viewer.page.locator(".banner").isVisible()).toBe(false);
    await typeValue(viewer, "side", "250", "Tab");
    await expect.poll(() => viewer.control("side").inputValue()).toBe("250");
    expect([await shown(), document.undoSteps.length]).toEqual(["250", 2]);
  });

  test("a selected value is typed over, even if it has changed since", async () => {
    const { document, viewer } = await previews.open("selected.ff", square);
    const field = viewer.control("Value of side");
    await field.focus();
    document.type("0.6", "0.7");
    await expect.poll(() => field.inputValue()).toBe("0.7");
    await viewer.page.keyboard.type("2");
    expect(await field.inputValue()).toBe("2");
  });

  test("a typed value that would be an error is refused with the reason", async () => {
    const code = dragon("draw(dragon, 3);");
    const { document, viewer } = await previews.open("refused.frac", code);
    for (const [wrong, reason] of [
      ["2.5", /^dragon depth was not changed: it must be a whole number/],
      ["-1", /^dragon depth was not changed: .*depth/],
      ["99999999999", /^dragon depth was not changed: .*does not fit in an int/],
    ]) {
      await typeValue(viewer, "dragon depth", wrong);
      await expect.poll(() => viewer.text(".banner")).toMatch(reason);
      await expect.poll(() => viewer.control("Value of dragon depth").inputValue()).toBe("3");
    }
    expect(document.text).toBe(code);
    await typeValue(viewer, "dragon depth", "2");
    await expect.poll(() => document.text).toBe(dragon("draw(dragon, 2);"));
  });

  test("keys undo and redo, also a move not yet written, and after a reload", async () => {
    const code = dragon("draw(dragon, 3);");
    const { document, viewer } = await previews.open("undo.frac", code);
    await viewer.control("dragon depth").press("ArrowRight");
    await viewer.page.keyboard.press("Control+z");
    await viewer.settle(3);
    expect(document.text).toBe(code);
    await viewer.page.keyboard.press("Control+Shift+z");
    await viewer.settle(4);
    expect(document.text).toBe(dragon("draw(dragon, 4);"));

    await typeValue(viewer, "dragon depth", "5");
    await viewer.settle(5);
    await viewer.page.reload();
    await viewer.click("Undo");
    await viewer.settle(6);
    expect(document.text).toBe(dragon("draw(dragon, 4);"));

    await document.type("main", " main");
    await viewer.click("Undo");
    await expect.poll(() => viewer.text(".banner")).toContain("edited since");
    expect(document.version).toBe(7);
  });

  test("a finger scrolls the sliders or moves one, and a button undoes that on disk", async () => {
    const names = [..."abcdefghijkl"];
    const code = `${names.map((name) => `${name} = 0.50\n`).join("")}${names.join(" + ")} on [1, 1]\n`;
    const { file, viewer } = await previews.openOnDisk("touch.ff", code, { hasTouch: true });
    const onDisk = () => readFileSync(file, "utf8");
    const { x, y, width } = await viewer.control("c").boundingBox();
    const start = [x + 0.9 * width, y + 10];

    await viewer.swipe(...start, 0, 0);
    await viewer.swipe(...start, 4, 60);
    await viewer.swipe(...start, -20, -60);
    expect(await viewer.page.locator(".sliders").evaluate((it) => it.scrollTop)).toBeGreaterThan(9);
    expect(await viewer.control("c").inputValue()).toBe("0.5");

    await viewer.control("a").scrollIntoViewIfNeeded();
    const first = await viewer.control("a").boundingBox();
    await viewer.swipe(first.x + first.width / 2, first.y + 10, -60, 3);
    await expect.poll(onDisk).toMatch(/^a = 0\.[0-4]\d*\n/);
    const moved = onDisk();
    // Edits are made in order, so one that the scrolling had made would be there by now.
    expect(moved.replace(/^.*/, "a = 0.50")).toBe(code);
    await viewer.control("Undo").tap();
    await expect.poll(onDisk).toBe(code);
    await viewer.control("Redo").tap();
    await expect.poll(onDisk).toBe(moved);
  });

  test.each(["ff", "ff3d", "frac", "cv", "str"])(
    "an empty .%s file offers a program to start from, in place of an error",
    async (extension) => {
      const { document, viewer } = await previews.open(`empty.${extension}`, "");
      const offered = await viewer.text(".starter pre");
      expect(await viewer.page.locator(".banner").isVisible()).toBe(false);
      await viewer.page.getByRole("button", { name: "Start from this program" }).dblclick();
      await viewer.settle(2);
      expect(document.text.trim()).toBe(offered);
      expect(await viewer.page.locator(".starter").isVisible()).toBe(false);
      expect(await viewer.status()).toMatch(/^\s*\d+ (stroke|line)/);
    },
  );
});
