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
    await expect.poll(said).toMatch(/29% matches.*drawn on line 2/);
    await viewer.settle();
    const [missing, extra] = [await viewer.pixels(ACCENT), await viewer.pixels(RED)];
    expect(missing.height).toBeGreaterThan(20 * missing.width);
    await viewer.clickAt(Math.round(extra.x), Math.round(extra.y));
    await expect.poll(() => viewer.text(".code mark")).toBe("0.9 on [-1, 1]");

    writeFileSync(target, "line 0 0 0.6\n");
    await expect.poll(said).toContain("line 1 is damaged");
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
  });
});
