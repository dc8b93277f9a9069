import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { chromiumPath } from "../support/chromium.mjs";
import { counter } from "./programs.mjs";
import { usePreviews } from "./viewer.mjs";

describe.skipIf(!chromiumPath)("a drawing", () => {
  const previews = usePreviews();

  test("with errors is refused before any paper is asked for", async () => {
    const { viewer } = await previews.open("broken.ff", "1 on [1, 0] x =");
    const { page } = viewer;
    await viewer.click("Export");
    await page.getByRole("menuitem", { name: "Pen plot" }).click();
    await page.locator(".banner", { hasText: "nothing to export" }).waitFor();
    expect(await page.getByRole("dialog").count()).toBe(0);
  });

  test("is exported as a pen plot, on paper that is remembered", async () => {
    const { viewer } = await previews.open("plot.ff", "1 on [1, 0] 1 off [0, 1] 1 on [-1, 0]");
    const { page } = viewer;
    const ask = async () => {
      await viewer.click("Export");
      await page.getByRole("menuitem", { name: "Pen plot" }).click();
    };
    const save = async () => {
      const download = page.waitForEvent("download");
      await page.getByRole("dialog").getByRole("button", { name: "Export" }).click();
      return readFileSync(await (await download).path(), "utf8");
    };
    await ask();
    await viewer.control("Paper").selectOption("A3");
    await viewer.control("Orientation").selectOption("Landscape");
    expect(await save()).toContain('width="420mm" height="297mm"');
    await page.locator(".banner", { hasText: "1 pen, 2 lifts, 0.55 m drawn" }).waitFor();

    await page.reload();
    await ask();
    expect(await viewer.control("Paper").inputValue()).toBe("A3");
    await viewer.control("Paper").selectOption("Other size");
    await viewer.control("Other size").fill("100x150");
    expect(await save()).toContain('width="100mm" height="150mm"');
  });

  async function exported(viewer, format) {
    const download = viewer.page.waitForEvent("download");
    await viewer.page.getByRole("menuitem", { name: format }).click();
    return readFileSync(await (await download).path(), "utf8");
  }

  test("is exported fitted to its ink, with its seed", async () => {
    const far = "int main() { draw([lineXY(0, 0, 9000, 9000 + random(1))]); }";
    const { viewer } = await previews.open("far.cv", far);
    await viewer.click("Export");
    await viewer.page.getByRole("menuitemcheckbox", { name: "Fit to the ink" }).click();
    expect(await exported(viewer, "SVG drawing")).toMatch(
      /--seed 0 --fit ink<.*"M40 960C.* 960 40"/s,
    );
  });

  test("of a text program is exported as a page, made from its input", async () => {
    const { viewer } = await previews.open("echo.str", 'main(^) -> ^ { write(read() + "!"); }');
    await viewer.control("Input").fill("typed");
    await viewer.click("Export");
    expect(await exported(viewer, "Web page")).toMatch(/<h1>echo.str<.*<samp>typed!</s);
  });

  test("that is playing is exported as the frame on the screen, where it then stays", async () => {
    const { viewer } = await previews.open("playing.cv", counter);
    await expect.poll(() => viewer.time()).toBeGreaterThan(300);
    await viewer.click("Export");
    const svg = await exported(viewer, "SVG drawing");
    await viewer.control("Play").waitFor();
    const [, shown] = /(\d+) strokes/.exec(await viewer.status());
    expect(svg.match(/M/g)).toHaveLength(Number(shown));
  });

  test("that is playing is copied as the frame on the screen", async () => {
    const { viewer } = await previews.open("copied.cv", counter, {
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await expect.poll(() => viewer.time()).toBeGreaterThan(300);
    // In one turn of the page, so that no frame comes between the copy and the pause.
    await viewer.control("Copy Image").evaluate((copy) => {
      copy.click();
      document.querySelector("[aria-label=Pause]").click();
    });
    const { width } = await viewer.inkOf(await clipboardImage(viewer));
    // A copy has two pixels for each of the screen's. The next frame is 4 screen pixels wider.
    expect(Math.abs(width / 2 - (await viewer.pixels()).width)).toBeLessThan(2);
  });

  async function clipboardImage(viewer) {
    await viewer.page.locator(".banner", { hasText: "on the clipboard" }).waitFor();
    return viewer.page.evaluate(async () => {
      const [item] = await navigator.clipboard.read();
      return [...new Uint8Array(await (await item.getType("image/png")).arrayBuffer())];
    });
  }

  test("is copied dark on white from a dark theme, even what a white pen drew", async () => {
    const { viewer } = await previews.open(
      "copy.ff3d",
      'int main() { forward(1.0); setPenColor((255, 255, 255)); rotate("up", 90); forward(1.0); return 0; }',
      { colorScheme: "dark", permissions: ["clipboard-read", "clipboard-write"] },
    );
    await viewer.click("Copy Image");

    const black = await viewer.inkOf(await clipboardImage(viewer));
    const [gray, white] = [
      await viewer.pixels([120, 120, 120], "png"),
      await viewer.pixels([255, 255, 255], "png"),
    ];
    expect(black.count).toBeGreaterThan(200);
    // The white stroke goes up from the end of the black one.
    expect(gray.top).toBeLessThan(black.top - 50);
    expect(white).toMatchObject({ left: 0, top: 0 });
    expect(white.count).toBeGreaterThan(0.9 * white.width * white.height);
  });
});
