// The pages that `linework render` writes, opened from the disk as a pupil would open them.
import { execFile } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { chromiumPath, launchChromium } from "../support/chromium.mjs";
import { root } from "../support/programs.mjs";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";

const fence = (info, code) => "```" + `${info}\n${code}\n` + "```\n";

/** One handout holds every kind of exhibit, so that the command starts only once. */
const handout = [
  "# Lines <script>document.title = 'ran'</script>\n![a dot](dot.svg)\n",
  fence("firefly picture", "/* </pre><b>a corner</b> */\n1 on [1, 0]\n1 on [0, 1]"),
  fence(
    "curve picture",
    `int main() { int x; while (x < 3) { x++; clear();
      draw([lineXY(100 * x, 0, 100 * x, 900)]); pause(100); } }`,
  ),
  fence(
    "curve picture-only",
    `int main() { int i; while (i < 60000) { i++;
      draw([lineXY(i / 50, 0, i / 50, 9)]); if (i == 9) { pause(100); } } }`,
  ),
  fence("strlang picture", `main(^) -> ^ { write("<b>${"wide".repeat(40)}</b>"); }`),
].join("\n");

describe.skipIf(!chromiumPath)("a page", () => {
  let folder, browser;

  beforeAll(async () => {
    folder = scratchFolder();
    writeFiles(folder, {
      "a.md": handout,
      "dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
    });
    const launcher = join(root, "server/bin/linework");
    const render = promisify(execFile)(launcher, ["render", "a.md", "-o", "a.html"], {
      cwd: folder,
    });
    [browser] = await Promise.all([launchChromium(), render]);
    removeFolder(join(folder, "dot.svg"));
  });

  afterAll(async () => {
    await browser?.close();
    removeFolder(folder);
  });

  async function open(options) {
    const page = await browser.newPage(options);
    await page.goto(pathToFileURL(join(folder, "a.html")).href);
    const [corner, moving, large, text] = await page.locator(".exhibit").all();
    return { page, corner, moving, large, text };
  }

  /** The lines that are lit in the listing, and those of the lit strokes. */
  const lit = (exhibit) =>
    exhibit.locator(".lit").evaluateAll((all) => all.map((it) => it.localName + it.dataset.line));

  /** A little inside the corner's upright stroke, which is too thin to hit. */
  async function nearUpright(corner) {
    const { width, height } = await corner.locator("svg").boundingBox();
    return { position: { x: 0.96 * width - 10, y: height / 2 } };
  }

  test("links strokes and lines for the mouse and the keyboard", async () => {
    const { page, corner } = await open();
    await corner.locator("svg").hover(await nearUpright(corner));
    expect(await lit(corner)).toEqual(["g3", "span3"]);
    await corner.locator("svg").hover();
    expect(await lit(corner)).toEqual([]);
    await corner.locator(".line").nth(1).hover();
    expect(await lit(corner)).toEqual(["g2", "span2"]);

    await corner.locator(".line").nth(1).focus();
    await page.keyboard.press("Tab");
    expect(await lit(corner)).toEqual(["g3", "span3"]);
  });

  test("fits a phone, answers a finger, and keeps text as text", async () => {
    const viewport = { width: 320, height: 640 };
    const { page, corner, text } = await open({ viewport, hasTouch: true, colorScheme: "dark" });
    await corner.locator("svg").tap(await nearUpright(corner));
    expect(await lit(corner)).toEqual(["g3", "span3"]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    expect(await text.locator("samp").innerText()).toMatch(/^<b>wide/);
    expect(await page.locator("b").count()).toBe(0);
    expect(await page.title()).not.toBe("ran");
    expect(await page.getByAltText("a dot").evaluate((image) => image.naturalWidth)).toBe(7);
  });

  test("plays an animation, pauses it, and prints its still", async () => {
    const { page, moving, large } = await open();
    const shownFrames = () =>
      moving
        .locator(".frame")
        .evaluateAll((all) => all.map((it) => getComputedStyle(it).display !== "none"));
    await page.waitForFunction(() => document.querySelector(".shown")?.dataset.appears === "100");
    await moving.getByRole("button", { name: "Pause" }).click();
    await moving.getByRole("button", { name: "Play" }).waitFor();
    await moving.getByRole("slider").fill("50");
    expect(await shownFrames()).toEqual([true, false, false]);

    const shownImage = () => large.locator("img:visible").getAttribute("src");
    expect(await shownImage()).toMatch(/^data:image\/gif/);
    await large.getByRole("button", { name: "Pause" }).click();
    expect(await shownImage()).toMatch(/^data:image\/png/);

    await page.emulateMedia({ media: "print" });
    expect(await shownFrames()).toEqual([false, false, true]);
    expect(await page.locator("button:visible").count()).toBe(0);
  });
});
