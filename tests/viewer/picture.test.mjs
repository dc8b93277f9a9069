import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { chromiumPath } from "../support/chromium.mjs";
import { corner, dragon, square, walker } from "./programs.mjs";
import { ACCENT, FIREFLY, usePreviews } from "./viewer.mjs";

describe.skipIf(!chromiumPath)("the picture", () => {
  const previews = usePreviews();

  test("follows typing, and keeps the view across edits and a reload", async () => {
    const { document, viewer } = await previews.open("a.ff", square);
    const fitted = await viewer.pixels();
    const firefly = await viewer.pixels(FIREFLY, "overlay");
    expect(Math.hypot(firefly.x - fitted.left, firefly.y - fitted.bottom)).toBeLessThan(8);

    await viewer.drag(-60, 40);
    const moved = await viewer.pixels();
    expect(moved.left - fitted.left).toBeCloseTo(-60, -1);
    await document.type("0.6", "0.3");
    await viewer.settle(2);
    const edited = await viewer.pixels();
    expect([edited.left, edited.bottom]).toEqual([moved.left, moved.bottom]);
    expect(edited.width / moved.width).toBeCloseTo(0.5, 1);

    await viewer.page.reload();
    await viewer.settle();
    expect(await viewer.pixels()).toEqual(edited);
    await viewer.press("+");
    expect((await viewer.pixels()).width / edited.width).toBeCloseTo(1.5, 1);
    await viewer.click("Fit");
    expect((await viewer.pixels()).left).toBe(fitted.left);
  });

  test("stays while the code has errors, marked stale, with a link to the first", async () => {
    const { document, viewer } = await previews.open("stale.ff", square);
    const good = await viewer.pixels();
    await document.type("[0, 3]", "[0, three]");
    await viewer.settle(2);
    expect(await viewer.pixels()).toEqual(good);
    expect(await viewer.status()).toMatch(/Stale.*4 strokes/);
    await viewer.page.getByRole("button", { name: "Line 4" }).click();
    await expect.poll(() => document.selection?.text).toBe("three");
  });

  test("shows the drawing up to a run-time error, which the editor shows too", async () => {
    const { document, viewer } = await previews.open(
      "fails.ff",
      square.replace("[-1, 0]", "[0, 0]"),
    );
    expect(await viewer.status()).toMatch(/Failed.*2 strokes/);
    expect(await viewer.text(".banner")).toContain("Line 5");
    await expect
      .poll(() => document.diagnostics.map(({ code, range }) => [code, range.start.line + 1]))
      .toEqual([["zero-direction", 5]]);
  });

  test("has its strokes, bounds, run time and pointer in the status line", async () => {
    const { viewer } = await previews.open("status.ff", "0.5 on [1, 0]  0.25 on [0, 1]");
    expect(await viewer.status()).toMatch(/2 strokes x 0…0.5 +y 0…0.25 [\d.]+ m?s/);
    const ink = await viewer.pixels();
    await viewer.hover(ink.right, ink.top);
    await expect.poll(() => viewer.status()).toMatch(/\(0\.(49|5)\d*, 0\.2[45]\d*\)/);
  });

  test("takes its ink from the theme, keeps pen colours, and is sharp on a dense screen", async () => {
    const { viewer } = await previews.open("dark.ff3d", corner, {
      colorScheme: "dark",
      deviceScaleFactor: 2,
    });
    await viewer.click("Axes");
    expect(await viewer.canvas.getAttribute("width")).toBe("800");
    expect((await viewer.pixels([220, 220, 220])).count).toBeGreaterThan(300);
    expect((await viewer.pixels([200, 0, 200])).count).toBeGreaterThan(600);

    await viewer.page.evaluate(() =>
      document.documentElement.style.setProperty("--vscode-editor-foreground", "#00ff00"),
    );
    await expect.poll(async () => (await viewer.pixels([0, 255, 0])).count).toBeGreaterThan(300);
  });

  test("paints a flat drawing's colours in the order of drawing, and names them", async () => {
    const code = "color(255, 0, 0) 1 on [0, 1]  color(0, 0, 255) 0.5 on [0, -1]  1 off [1, 0]";
    const { viewer } = await previews.open("colors.ff", code);
    await viewer.click("Axes");
    const [red, blue] = [await viewer.pixels([255, 0, 0]), await viewer.pixels([0, 0, 255])];
    expect(blue.height / red.height).toBeCloseTo(1, 1);
    await viewer.hover(red.x, red.y);
    await expect.poll(() => viewer.text(".tooltip .swatch")).toBe("(255, 0, 0)");
  });

  test.each([
    ["light", "255, 255, 255", undefined],
    ["dark", "31, 31, 31", [220, 220, 220]],
  ])("in a %s theme shows a pen of the paper's colour as black", async (colorScheme, pen, ink) => {
    const code = `int main() { setPenColor((${pen})); forward(1.0); return 0; }`;
    const { viewer } = await previews.open(`${colorScheme}-pen.ff3d`, code, { colorScheme });
    await viewer.click("Axes");
    expect((await viewer.pixels(ink)).count).toBeGreaterThan(50);
  });

  test("in space has standard views, and a camera that orbits and stays", async () => {
    const { document, viewer } = await previews.open("space.ff3d", corner);
    await viewer.click("Axes");
    await viewer.control("View").selectOption("Front");
    await viewer.settle();
    const [floor, post] = [await viewer.pixels(), await viewer.pixels([200, 0, 200])];
    expect([floor.height, post.width].every((size) => size < 3)).toBe(true);
    expect(post.height / floor.width).toBeCloseTo(2, 1);

    await viewer.drag(150, 0);
    const turned = await viewer.pixels();
    expect(turned.width / floor.width).toBeCloseTo(0.5, 1);
    await document.type("2.0", "5.0");
    await viewer.settle(2);
    expect(await viewer.pixels()).toEqual(turned);
  });

  test("is chosen from a program's several, and exported as it is shown", async () => {
    const { viewer } = await previews.open(
      "two.frac",
      dragon("draw(dragon, 2); draw(dragon, 4); draw(dragon, 1);"),
    );
    await viewer.control("Picture").selectOption("dragon (2)");
    await expect.poll(() => viewer.status()).toContain("16 strokes");
    await viewer.control("Export").press("Enter");
    const download = viewer.page.waitForEvent("download");
    for (const key of ["ArrowUp", "Enter"]) await viewer.page.keyboard.press(key);
    expect((await download).suggestedFilename()).toBe("two.trace");
    expect(readFileSync(await (await download).path(), "utf8").match(/^line/gm)).toHaveLength(16);
  });

  test("is exported with its zoom, or whole", async () => {
    const { viewer } = await previews.open("zoom.ff", square);
    const item = (role, name) => viewer.page.getByRole(role, { name });
    const save = async () => {
      const download = viewer.page.waitForEvent("download");
      await item("menuitem", "PNG").click();
      return readFileSync(await (await download).path());
    };
    await viewer.click("Export");
    const whole = await save();

    await viewer.drag(-60, 40);
    await viewer.press("+");
    await viewer.click("Export");
    const [saved, shown] = [await viewer.inkOf(await save()), await viewer.pixels()];
    for (const edge of ["left", "top", "right", "bottom"])
      expect(Math.abs(saved[edge] - shown[edge])).toBeLessThan(3);

    await viewer.click("Export");
    await item("menuitemcheckbox", "Only what is in view").click();
    expect(await save()).toEqual(whole);
  });

  test("of an animation plays, pauses, steps, and goes on after an edit", async () => {
    const { document, viewer } = await previews.open("walk.cv", walker);
    await viewer.control("Speed").selectOption("4×");
    // This is past all that the first answer held.
    await expect.poll(() => viewer.time()).toBeGreaterThan(4500);
    await viewer.click("Pause");
    const [time, post] = [await viewer.time(), await viewer.pixels()];
    expect(await viewer.text(".output pre")).toMatch(
      new RegExp(`\\n${100 + 10 * (Math.floor(time / 100) % 130)}\\n$`),
    );

    await document.type("800", "450");
    await viewer.settle(2);
    const edited = await viewer.pixels();
    expect([await viewer.time(), edited.x]).toEqual([time, post.x]);
    expect(edited.height / post.height).toBeCloseTo(0.5, 1);

    await viewer.click("Restart");
    const start = await viewer.pixels();
    for (const expected of [100, 200]) {
      await viewer.click("Next frame");
      expect(await viewer.time()).toBe(expected);
    }
    expect((await viewer.pixels()).x).toBeGreaterThan(start.x + 3);
  });

  test("plays on from an earlier time when its own would take too long to reach", async () => {
    const { viewer } = await previews.open("late.cv", walker);
    await viewer.page.addInitScript(() => localStorage.setItem("late.cv", '{ "time": 1e15 }'));
    await viewer.page.reload();
    await viewer.settle();
    const time = await viewer.time();
    expect(time).toBeGreaterThan(60_000);
    expect(time).toBeLessThan(1e14);
    await expect.poll(() => viewer.time()).toBeGreaterThan(time + 200);
  });

  test("rests while it is hidden", async () => {
    const { viewer } = await previews.open("hidden.cv", walker);
    const hide = (hidden) =>
      viewer.page.evaluate((value) => {
        Object.defineProperty(document, "hidden", { value, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"));
      }, hidden);
    await hide(true);
    const time = await viewer.time();
    await viewer.passFrames(10);
    expect(await viewer.time()).toBe(time);
    await hide(false);
    await expect.poll(() => viewer.time()).toBeGreaterThan(time);
  });

  test("keeps its random seed across edits, until a new one is asked for", async () => {
    const { document, viewer } = await previews.open(
      "dice.cv",
      "int main() { print(random(1000000000)); }",
    );
    const first = await viewer.text(".output pre");
    await document.type("int", " int");
    await viewer.settle(2);
    expect(await viewer.text(".output pre")).toBe(first);
    await viewer.click("Choose a seed");
    await viewer.click("Seed 4");
    expect(await viewer.text(".output pre")).not.toBe(first);
  });

  test("shows nine seeds, of which an endless or a failing one holds up no other", async () => {
    // Seed 1 rolls 232, and seed 2 rolls 55.
    const { document, viewer } = await previews.open(
      "nine.cv",
      `int main() {
        int roll;
        roll = random(1000);
        while (roll == 232) { roll = roll + 0; }
        draw(circle(300 + 1 / (roll - 55), (720, 450)));
      }`,
    );
    const { page } = viewer;
    const captions = () => page.locator(".tile[aria-busy=false]").allTextContents();
    const lastStill = () =>
      page.locator(".tile canvas").evaluateAll((all) => all.at(-1).toDataURL());
    await viewer.click("Choose a seed");
    const endless = expect.stringMatching(/^1(Running|Cut)/);
    await expect.poll(captions).toEqual(["0", endless, "2Failed", ..."345678"]);

    const before = await lastStill();
    await document.type("300", "100");
    await expect.poll(lastStill).not.toBe(before);

    await page.getByRole("button", { name: "More" }).click();
    await viewer.control("Seed 9").press("ArrowDown");
    await page.keyboard.press("Enter");
    await expect.poll(() => viewer.status()).toContain("seed 12");

    await viewer.click("Choose a seed");
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Escape");
    await viewer.canvas.waitFor();
    expect(await viewer.status()).toContain("seed 12");

    // With errors the last good code fills the grid, and with no file the grid gives way.
    await document.type("draw(", "drew(");
    await expect.poll(() => viewer.status()).toContain("Stale");
    await viewer.click("Choose a seed");
    await expect.poll(captions).toHaveLength(9);
    await document.close();
    await viewer.canvas.waitFor();
    expect(await viewer.control("Choose a seed").isDisabled()).toBe(true);
  });

  test("shows the whole name of each weight's slider", async () => {
    const { viewer } = await previews.open(
      "names.frac",
      `gram dandelionMeadow = { alphabet: [stalk], init: 'stalk', rules: {
        'stalk' -> 'stalk stalk' : 2, 'stalk' -> 'stalk' : 1, 'stalk' -> move(1) } }
      main() { draw(dandelionMeadow, 3); }`,
    );
    const names = viewer.page.locator(".sliders .name", { hasText: "weight" });
    const cutOff = (all) => all.map((name) => name.scrollWidth - name.clientWidth);
    expect(await names.evaluateAll(cutOff)).toEqual([0, 0]);
  });

  test("comes back by itself after the server has stopped answering", async () => {
    const { document, viewer } = await previews.open("back.ff", square);
    await document.close();
    await expect.poll(() => viewer.text(".banner")).toContain("not open");
    expect(await viewer.status()).toMatch(/Stale.*4 strokes/);
    await previews.editor.open("back.ff", "1 on [1, 1]");
    await expect.poll(() => viewer.status()).toMatch(/^\s*1 stroke /);
  });

  test("of a text program is its input and output, with files as tabs and markup as text", async () => {
    const code = `main(^) -> ^ { write("<b>" + read()); open("out"; "<i>.txt"); write("kept"); }`;
    const { viewer } = await previews.open("echo.str", code);
    await viewer.control("Input").fill("<img src=x>");
    await expect.poll(() => viewer.text(".output pre")).toBe("<b><img src=x>");

    const buffer = Buffer.from("\ufeffnaïve\r\n", "utf16le");
    await viewer.page
      .locator("input[type=file]")
      .setInputFiles({ name: "in.txt", mimeType: "text/plain", buffer });
    await expect.poll(() => viewer.text(".output pre")).toBe("<b>naïve");
    await viewer.page.reload();
    await expect.poll(() => viewer.text(".output pre")).toBe("<b>naïve");

    await viewer.page.getByRole("tab", { name: "<i>.txt" }).click();
    await expect.poll(() => viewer.text(".output pre")).toBe("kept");
    expect(readdirSync(previews.folder)).toEqual([]);
  });

  test("of a text program refuses a paste whole if it would pass the limit", async () => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const { viewer } = await previews.open("paste.str", "main(^) -> ^ { }", { permissions });
    const input = viewer.control("Input");
    const length = async () => (await input.inputValue()).length;
    await input.fill("kept");
    await viewer.page.evaluate(() => navigator.clipboard.writeText("x".repeat(2 ** 20)));
    await input.press("ControlOrMeta+v");
    await expect.poll(() => viewer.text(".banner")).toMatch(/^Nothing was added: .* over 1 MB/);
    expect(await length()).toBe(4);

    await input.press("ControlOrMeta+a");
    await input.press("ControlOrMeta+v");
    await expect.poll(length).toBe(2 ** 20);
    await expect.poll(() => viewer.text(".banner")).toContain("nothing in this program writes");
  });

  test("of a text program guesses no encoding, and names the line of a bad byte", async () => {
    const { viewer } = await previews.open("bytes.str", "main(^) -> ^ { }");
    const load = async (buffer, expected) => {
      const file = { name: "in.txt", mimeType: "text/plain", buffer };
      await viewer.page.locator("input[type=file]").setInputFiles(file);
      await expect.poll(() => viewer.control("Input").inputValue()).toBe(expected);
    };
    await load(Buffer.from("\ufeffПривет", "utf16le").swap16(), "Привет");
    await load(Buffer.from("\ufeff日本語"), "日本語");
    expect(await viewer.text(".banner")).not.toContain("UTF-8");
    await load(Buffer.from([...Buffer.from("one\r\ndéjà "), 0xe9]), "one\ndéjà \ufffd");
    await expect.poll(() => viewer.text(".banner")).toMatch(/^Line 2 of in\.txt .*--encoding/);
  });

  test("of `linework preview` follows the file, and shows the code itself", async () => {
    const { file, viewer } = await previews.openOnDisk("on disk.ff", square);

    const ink = await viewer.pixels();
    await viewer.clickAt(ink.right, ink.y);
    await expect.poll(() => viewer.text(".code mark")).toBe("side on [0, 3]");
    await viewer.control("Source code").press("ArrowDown");
    await expect.poll(async () => (await viewer.pixels(ACCENT)).width).toBeGreaterThan(30);

    writeFileSync(file, "1 on [1, 1]");
    await expect.poll(() => viewer.status()).toContain("1 stroke ");
  });
});
