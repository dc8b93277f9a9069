import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { chromiumPath } from "../support/chromium.mjs";
import { corner, dragon, square, walker } from "./programs.mjs";
import { usePreviews } from "./viewer.mjs";

describe.skipIf(!chromiumPath)("what the preview says", () => {
  const previews = usePreviews();

  test.each([400, 1000])("never covers the picture, %i pixels wide", async (width) => {
    const { document, viewer } = await previews.open(`${width}.ff`, square, {
      viewport: { width, height: 600 },
    });
    const before = await viewer.canvas.boundingBox();
    async function pictureAboveBanner() {
      const picture = await viewer.canvas.boundingBox();
      const banner = await viewer.page.locator(".banner").boundingBox();
      expect(banner.y).toBeGreaterThanOrEqual(picture.y + picture.height);
      return picture;
    }
    await document.type("[0, 3]", `[0, ${"long".repeat(40)}]`);
    await viewer.settle(2);
    expect(await pictureAboveBanner()).toEqual(before);
    await document.type("long".repeat(40), "0");
    await viewer.settle(3);
    expect(await viewer.status()).toContain("Failed");
    await pictureAboveBanner();
  });

  test.each([
    ["lines", "lost.ff", square],
    ["curves", "lost.cv", "int main() { draw(circle(400, (700, 450))); }"],
    ["lines in space", "lost.ff3d", corner],
    ["a big drawing", "lost.frac", dragon("draw(dragon, 15);")],
  ])("leads back to %s out of sight", async (_, name, code) => {
    const { viewer } = await previews.open(name, code);
    const back = viewer.page.getByRole("button", { name: "Show the drawing" });
    const fitted = await viewer.pixels();
    await viewer.press("Shift+ArrowLeft");
    expect(await back.isVisible()).toBe(false);
    await viewer.press(...Array(12).fill("Shift+ArrowLeft"));
    await back.click();
    await viewer.settle();
    expect(await viewer.pixels()).toEqual(fitted);
    expect(await back.isVisible()).toBe(false);
  });

  test("lists likely mistakes, which lead to their code and go once mended", async () => {
    const code = "n = 0\nwhile n < 4 {\n  1 on [n / 4 * 2, 1]\n  n = n + 1\n}\n";
    const { document, viewer } = await previews.open("noted.ff", code);
    const notes = viewer.page.getByRole("list", { name: "Notes" });
    await notes.getByRole("button", { name: "Line 3" }).click();
    await expect.poll(() => document.selection?.text).toBe("n / 4");
    expect(await notes.innerText()).toContain("n / 4 is always 0");

    const picture = await viewer.canvas.boundingBox();
    await document.type("n + 1", "n + + ");
    await viewer.settle(2);
    expect(await notes.isVisible()).toBe(false);
    expect(await viewer.canvas.boundingBox()).toEqual(picture);

    await document.type("n + + ", "n + 1");
    await notes.waitFor();
    await document.type("n / 4 * 2", "n * 20");
    await notes.waitFor({ state: "hidden" });
  });

  test("drops a mended error while an endless loop runs", async () => {
    const { document, viewer } = await previews.open("mended.ff", "1 on [0, 0]");
    await expect.poll(() => document.diagnostics).toHaveLength(1);
    await document.type("[0, 0]", "[0, 1]\nn = 0\nwhile n < 1 { n = n * 2 }");
    await expect.poll(() => viewer.status()).toContain("Running");
    expect(await viewer.page.locator(".banner").isVisible()).toBe(false);
    await expect.poll(() => document.diagnostics.map(({ code }) => code)).toEqual([]);
    expect(await viewer.status()).toContain("Running");
  });

  test("is plain when the file is deleted, and when the server ends", async () => {
    const { file, command, viewer } = await previews.openOnDisk("gone.ff", square);
    rmSync(file);
    await expect.poll(() => viewer.text(".banner")).toBe("gone.ff cannot be read: it is gone.");
    command.kill();
    await expect.poll(() => viewer.text(".banner")).toMatch(/^Linework is not answering\./);
    expect(await viewer.status()).toMatch(/Stale.*4 strokes/);
  });

  test("reaches a screen reader, but not for each frame or move of the pointer", async () => {
    const { document, viewer } = await previews.open("spoken.cv", walker);
    const region = viewer.page.getByRole("status");
    await expect.poll(() => region.textContent()).toBe("Playing");
    await region.evaluate((element) => {
      element.changes = 0;
      new MutationObserver(() => element.changes++).observe(element, { childList: true });
    });
    const time = await viewer.time();
    await viewer.hover(100, 100);
    await expect.poll(() => viewer.time()).toBeGreaterThan(time + 2000);
    expect(await region.evaluate((element) => element.changes)).toBe(0);

    await viewer.click("Pause");
    await expect.poll(() => region.textContent()).toBe("1 stroke");
    await document.type("print(x)", "print(y)");
    await expect.poll(() => region.textContent()).toMatch(/^Stale\. 1 stroke\. Line 6\. .*`y`/);
  });
});
