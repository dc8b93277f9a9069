import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { chromiumPath } from "../support/chromium.mjs";
import { ACCENT, usePreviews } from "./viewer.mjs";

const RED = [209, 36, 47];
const corner = "0.6 on [1, 0]\n0.6 on [0, 1]\n";

describe.skipIf(!chromiumPath)("a target", () => {
  const previews = usePreviews();

  test("is saved, shows what is missing and extra, and is followed", async () => {
    const { file, viewer } = await previews.openOnDisk("corner.ff", corner);
    const said = () => viewer.text(".comparison");
    await viewer.click("Axes");
    await viewer.page.getByRole("button", { name: "Target" }).click();
    await viewer.page.getByRole("menuitem", { name: "Save as Target" }).click();
    await expect.poll(said).toContain("Matches the target");
    const target = join(previews.folder, "corner.target.trace");
    expect(readFileSync(target, "utf8")).toBe("line 0 0 0.6 0\nline 0.6 0 0.6 0.6\n");
    expect((await viewer.pixels(RED)).count).toBe(0);

    writeFileSync(file, "0.6 on [1, 0]\n0.9 on [-1, 1]\n");
    await expect.poll(said).toMatch(/29% matches.*line 2/i);
    await viewer.settle();
    const [missing, extra] = [await viewer.pixels(ACCENT), await viewer.pixels(RED)];
    expect(missing.height).toBeGreaterThan(20 * missing.width);
    await viewer.clickAt(Math.round(extra.x), Math.round(extra.y));
    await expect.poll(() => viewer.text(".code mark")).toBe("0.9 on [-1, 1]");

    writeFileSync(target, "line 0 0 0.6\n");
    await expect.poll(said).toContain("line 1 is damaged");
  });

  test("has a fix, which is shown, taken back, applied and undone", async () => {
    writeFileSync(join(previews.folder, "long.target.ff"), corner);
    const long = "0.6 on [1, 0]\n1.2 on [0, 1]\n";
    const { file, viewer } = await previews.openOnDisk("long.ff", long);
    const press = (name) => viewer.page.getByRole("button", { name, exact: true }).click();
    const said = () => viewer.text(".comparison");
    const onDisk = () => readFileSync(file, "utf8");
    await viewer.click("Axes");
    await viewer.page.getByRole("button", { name: "Show me" }).waitFor();
    await viewer.page.locator(".comparison .points").click();
    await expect.poll(() => viewer.text(".code mark")).toBe("1.2");
    expect(await said()).not.toContain("0.6");
    await press("Show me");
    await expect.poll(() => viewer.text(".fix .after mark")).toBe("0.6");
    await viewer.settle();
    await press("Back to my code");
    await expect.poll(said).toContain("% matches");
    expect(onDisk()).toBe(long);

    await press("Show me");
    await press("Apply");
    await expect.poll(said).toContain("Matches the target");
    expect(onDisk()).toBe(corner);
    await viewer.click("Undo");
    await expect.poll(onDisk).toBe(long);
  });

  test("keeps an animation's frames, and plays them under a still", async () => {
    const ball = "draw(circle(90, (x, 450)));";
    const rolling = `int main() { int x; for (x = 200; x < 1300; x = x + 100) { clear(); ${ball} pause(60); } }`;
    const { file, viewer } = await previews.openOnDisk("ball.cv", rolling, {
      reducedMotion: "no-preference",
    });
    const said = () => viewer.text(".comparison");
    await viewer.page.getByRole("button", { name: "Target" }).click();
    await viewer.page.getByRole("menuitem", { name: "Save as Target" }).click();
    await expect.poll(said).toContain("Matches the target");

    writeFileSync(file, `int main() { int x; x = 200; ${ball} }`);
    await expect.poll(said).toContain("Frame 2 of 11 is missing");
    const shown = new Set();
    const canvas = viewer.page.locator("canvas.picture");
    await expect
      .poll(async () => shown.add(await canvas.evaluate((each) => each.toDataURL())).size)
      .toBeGreaterThan(5);
  });

  test("is replaced only after a question, and an exercise's own is restored", async () => {
    const target = join(previews.folder, "01-line.target.trace");
    const onDisk = () => readFileSync(target, "utf8");
    writeFileSync(target, "line 0 0 0 1\n");
    const { file, viewer } = await previews.openOnDisk("01-line.ff", corner);
    const { page } = viewer;
    const choose = async (name) => {
      await page.getByRole("button", { name: "Target" }).click();
      await page.getByRole("menuitem", { name }).click();
      return page.getByRole("dialog").locator("p").textContent();
    };
    const replace = () => page.getByRole("button", { name: "Replace" }).click();
    await page.locator(".comparison").waitFor();

    await page.getByRole("button", { name: "Target" }).click();
    await page.keyboard.press("Enter");
    await page.locator(".comparison").waitFor({ state: "hidden" });
    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
    expect(await choose("Save as Target")).toMatch(/^Replace 01-line\.target\.trace with/);
    await page.keyboard.press("Enter");
    await choose("Save as Target");
    expect(onDisk()).toBe("line 0 0 0 1\n");
    await replace();
    await expect.poll(() => viewer.text(".comparison")).toContain("Matches the target");

    await choose("Restore the Target");
    await replace();
    await expect.poll(onDisk).toBe("line 0 0 0.8 0\n");
    await choose("Start Again");
    await replace();
    await expect.poll(() => viewer.text(".comparison")).toMatch(/38% matches.*Line 7 moves 0\.3,/);
    await viewer.click("Undo");
    await expect.poll(() => readFileSync(file, "utf8")).toBe(corner);
  });

  test("of a text shows long lines whole, in a window 1280 pixels wide", async () => {
    const line = "The quick brown fox jumps over the lazy dog, and then over the fence as well";
    writeFileSync(join(previews.folder, "wide.target.txt"), `${line}!\n`);
    const { viewer } = await previews.openOnDisk("wide.str", `main(^) -> ^ { write("${line}"); }`, {
      viewport: { width: 1280, height: 720 },
    });
    const list = viewer.control("Lines that differ");
    await list.waitFor();
    expect(await list.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
    expect((await list.boundingBox()).width).toBeGreaterThan(400);
  });

  test("of a text brings its input, and lists the lines that differ", async () => {
    writeFileSync(join(previews.folder, "echo.input.txt"), "one\n");
    writeFileSync(join(previews.folder, "echo.target.txt"), "one!\n");
    const { document, viewer } = await previews.open(
      "echo.str",
      'main(^) -> ^ { write(read() + "?"); }',
    );
    await expect
      .poll(() => viewer.page.locator(".comparison li").allTextContents())
      .toEqual(["extra 1one?", "missing 1one!"]);
    expect(await viewer.control("Input").inputValue()).toBe("one\n");
    await document.type("?", "!");
    await expect.poll(() => viewer.text(".comparison")).toContain("Matches the target");

    // The file's text is only shown. It is not remembered as if it had been typed.
    writeFileSync(join(previews.folder, "echo.input.txt"), "two\n");
    await viewer.page.reload();
    await expect.poll(() => viewer.text(".output pre")).toBe("two!");
    await viewer.control("Input").fill("");
    await viewer.settle();
    await viewer.page.keyboard.type("three");
    await expect.poll(() => viewer.text(".output pre")).toBe("three!");
    await viewer.control("Input").fill("");
    await viewer.control("Input").blur();
    await expect.poll(() => viewer.control("Input").inputValue()).toBe("two\n");
    expect(await viewer.text(".input header")).toContain("from echo.input.txt");

    writeFileSync(join(previews.folder, "echo.input.txt"), Buffer.from("caf\xe9\n", "latin1"));
    await expect.poll(() => viewer.text(".banner")).toMatch(/^In echo\.input\.txt, line 1/);
  });
});
