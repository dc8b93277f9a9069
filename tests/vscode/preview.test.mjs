import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { counter } from "../viewer/programs.mjs";
import { inVsCode, useWindow } from "./use.mjs";

// The fourth line's stroke passes through the middle of the picture.
const zigzag =
  "size = 0.5\n1 off [-1, 1]\nsize on [1, 0]\n1.5 on [0.207, -0.707]\nsize on [1, 0]\n";
const slider =
  "int main() {\n    int x;\n    for (;;) {\n        draw(circle(40, (x = x + 1, 450)));\n        pause(40);\n        clear();\n    }\n}\n";
const helix =
  'int main() {\n    repeat 40 {\n        forward(1.0);\n        rotate("left", 30);\n        rotate("up", 5);\n    }\n    return 0;\n}\n';
const levy =
  "gram levy = {\n    alphabet: [F, l, r],\n    init: 'F',\n    rules: { 'F' -> 'l F r r F l', 'F' -> move(4), 'l' -> lturn(45), 'r' -> rturn(45) }\n}\nmain() { draw(levy, 6); }\n";
const smile = "int main() {\n    draw([(420, 450)(620, 450)\n    (820, 450)(1020, 450)]);\n}\n";
const shout = 'main(^) -> ^ { write(read() + "!"); }\n';

inVsCode("the preview", () => {
  const window = useWindow(() => ({
    files: {
      "zigzag.ff": zigzag,
      "slider.cv": slider,
      "counter.cv": counter,
      "helix.ff3d": helix,
      "levy.frac": levy,
      "shout.str": shout,
      "dates.str": 'main(^) -> ^ {\n    write("on ");\n    write("1-2 3-4" ~ "(.)-" ~ "");\n}\n',
      "keys.ff": zigzag,
      "smile.cv": smile,
      "gone.ff": zigzag,
      "blank.ff": "n = 0\nwhile n > 4 {\n    0.5 on [1, 0]\n    n = n + 1\n}\n",
    },
  }));
  const control = (label) => window.viewer.getByLabel(label, { exact: true }).first();
  const picture = () => window.viewer.locator("canvas.picture");

  async function drag(target, dx, dy) {
    const { x, y, width, height } = await target.boundingBox();
    const { mouse } = window.page;
    await mouse.move(x + width / 2, y + height / 2);
    await mouse.down();
    await mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 8 });
    await mouse.up();
  }

  test("opens from the lens, and jumps from a stroke to its code and back", async () => {
    await window.open("zigzag.ff");
    await window.page.locator(".codelens-decoration a", { hasText: "Preview" }).click();
    await window.status("3 strokes");
    const plain = await window.pixels();

    await window.goTo(3, 7);
    await expect.poll(() => window.pixels()).not.toBe(plain);

    await picture().click();
    await expect.poll(() => window.cursor()).toMatch(/^Ln 4, .*selected/);
  });

  test("a blank picture says why, and code that did not run is faded until it closes", async () => {
    await window.preview("blank.ff");
    const reason = window.viewer.locator(".reason");
    await expect.poll(() => reason.textContent()).toContain("this loop had no turns");
    await reason.getByRole("button", { name: "Line 2" }).click();
    await expect.poll(() => window.cursor()).toMatch(/^Ln 2, .*selected/);

    const faded = window.page.locator(".squiggly-inline-unnecessary");
    await expect.poll(() => faded.count()).toBeGreaterThan(0);
    await window.page.getByRole("tab", { name: "Preview blank.ff" }).click({ button: "middle" });
    await expect.poll(() => faded.count()).toBe(0);
  });

  test("the timeline marks its line in the editor", async () => {
    await window.preview("zigzag.ff");
    await control("Timeline").click();
    await control("Stroke").press("Home");
    await window.press("ArrowRight");
    await expect.poll(() => window.markedLine()).toBe(3);
    await window.press("ArrowRight");
    await expect.poll(() => window.markedLine()).toBe(4);
    await control("Timeline").click();
    await expect.poll(() => window.markedLine()).toBeUndefined();
  });

  test("a slider's drag is one undo step, and the keys to undo, redo and save reach it", async () => {
    const text = () => window.text("keys.ff");
    const shown = () => control("Value of size").inputValue();
    await window.preview("keys.ff");
    const size = window.viewer.getByRole("slider", { name: "size" });
    await drag(size, 40, 0);
    await expect.poll(text).toMatch(/^size = (?!0\.5\n)[\d.]+\n/);
    const dragged = await text();
    await drag(size, -40, 0);
    await expect.poll(text).not.toBe(dragged);

    await window.press("Ctrl+z");
    await expect.poll(text).toBe(dragged);
    await size.press("ControlOrMeta+z");
    await expect.poll(text).toBe(zigzag);
    await expect.poll(shown).toBe("0.5");
    await size.press("ControlOrMeta+Shift+z");
    await expect.poll(text).toBe(dragged);
    await expect.poll(shown).toBe(/^size = (\S+)/.exec(dragged)[1]);

    await control("Value of size").fill("0.125");
    await window.press("Ctrl+s");
    await expect
      .poll(() => fs.readFileSync(join(window.folder, "keys.ff"), "utf8"))
      .toBe(zigzag.replace("0.5", "0.125"));
  });

  test("a handle marks its numbers in the editor, and its drag is one undo step", async () => {
    const text = () => window.text("smile.cv");
    await window.preview("smile.cv");
    await picture().click();
    await control("End point").hover();
    const marked = window.page.locator('.view-line span[class*="TextEditorDecorationType"]');
    await expect.poll(() => marked.allTextContents()).toEqual(["1020", "450"]);

    await drag(control("End point"), -30, 40);
    await expect.poll(text).toMatch(/\(820, 450\)\([89]\d\d, [23]\d\d\)/);
    // These numbers are as long as before, so their ranges stay the same.
    const dropped = await text();
    await drag(control("End point"), 0, -8);
    await expect.poll(text).not.toBe(dropped);
    const numbers = /(\d+), (\d+)\)\]/.exec(await text()).slice(1);
    await expect.poll(() => marked.allTextContents()).toEqual(numbers);
    await window.press("Ctrl+z");
    await expect.poll(text).toBe(dropped);
    await window.press("Ctrl+z");
    await expect.poll(text).toBe(smile);
  });

  test("files open beside it, and its last good picture outlasts a look at them", async () => {
    await window.preview("zigzag.ff");
    await window.type("oops ");
    await window.status(/Stale.*3 strokes/);
    await control("Fit").click();
    await window.page
      .locator(".editor-group-container.locked", { has: window.tab("Preview") })
      .waitFor();
    await window.page.getByRole("treeitem", { name: "levy.frac" }).click();
    await window.editor("levy.frac").waitFor();
    await window.status("64 strokes");

    // Now only the viewer can have the picture.
    const [server] = window.host.servers();
    await window.command("Linework: Restart Server");
    await expect.poll(() => window.host.servers()).not.toContainEqual(server);
    await window.tab("zigzag.ff").click();
    await window.status(/Stale.*3 strokes/);
  });

  test("says plainly that its file was deleted", async () => {
    await window.preview("gone.ff");
    await window.command("View: Close Editor");
    fs.rmSync(join(window.folder, "gone.ff"));
    // VS Code holds on to a closed document for some minutes, but not over a reload.
    await window.reload();
    await window.viewer.locator(".banner", { hasText: "gone.ff was deleted or moved." }).waitFor();
  });

  test("an animation advances, pauses, and keeps its time while hidden", async () => {
    const time = async () => Number(await window.viewer.locator("body").getAttribute("data-time"));
    await window.preview("slider.cv");
    const first = await window.pixels();
    await expect.poll(time).toBeGreaterThan(500);
    expect(await window.pixels()).not.toBe(first);

    await control("Pause").click();
    await control("Play").waitFor();
    const paused = await time();
    await window.command("View: Toggle Editor Group Lock");
    await window.command("File: New Untitled Text File");
    await window.editor("Untitled-1").waitFor();
    await window.tab("Preview slider.cv").click();
    await control("Next frame").click();
    await expect.poll(time).toBe(paused - (paused % 40) + 40);
  });

  test("a drawing in space orbits, and exports from the toolbar", async () => {
    await window.preview("helix.ff3d");
    await window.status("40 strokes");
    const exported = async (name) => {
      await control("Export").click();
      await window.viewer.getByRole("menuitem", { name: /svg/i }).click();
      const file = await window.saveAs(name);
      await expect.poll(() => fs.readFileSync(file, "utf8")).toContain("</svg>");
      return fs.readFileSync(file, "utf8");
    };
    const before = { svg: await exported("before.svg"), pixels: await window.pixels() };

    await drag(picture(), 90, 40);
    await expect.poll(() => window.pixels()).not.toBe(before.pixels);
    expect(await exported("after.svg")).not.toBe(before.svg);
    // A pan would change the pixels and the export too, but would leave this view's name.
    await control("View").selectOption("Front");
    await drag(picture(), 90, 40);
    await expect.poll(() => control("View").inputValue()).toBe("Parallel");
  });

  test("Export Drawing saves the frame that a playing animation shows", async () => {
    await window.preview("counter.cv");
    await window.command("Linework: Export Drawing");
    await window.choose("SVG drawing");
    const file = await window.saveAs("frame.svg");
    await window.notification("Exported frame.svg").waitFor();
    await control("Play").waitFor();
    const posts = fs.readFileSync(file, "utf8").match(/M/g).length;
    await window.status(new RegExp(`\\b${posts} strokes`));
  });

  test("Export Drawing refuses a program with errors before it asks anything", async () => {
    await window.open("zigzag.ff");
    await window.type("= ");
    await window.command("Linework: Export Drawing");
    await window.notification("nothing to export").waitFor();
  });

  test("an exported page opens as a page, also in a remote window", async () => {
    await window.open("counter.cv");
    await window.command("Linework: Export Drawing");
    await window.choose("Web page");
    await window.saveAs("posts.html");
    await window.notification("Exported posts.html").getByRole("button", { name: "Open" }).click();
    await window.viewer.getByRole("button", { name: "Pause" }).click();
    await window.viewer.getByRole("button", { name: "Play" }).waitFor();
  });

  test("Export asks for a plot's paper, remembers it, and offers to open the result", async () => {
    await window.preview("levy.frac");
    await control("Export").click();
    await window.viewer.getByRole("menuitem", { name: "Pen plot" }).click();
    for (const item of ["Paper", "A3", "Export on A3"]) await window.choose(item);
    const file = await window.saveAs("plot.svg");
    const done = window.notification("Exported plot.svg: 1 pen");
    await done.getByRole("button", { name: "Open" }).click();
    await window.tab("plot.svg").waitFor();
    expect(fs.readFileSync(file, "utf8")).toContain('width="420mm"');

    await window.open("zigzag.ff");
    await window.command("Linework: Export Drawing");
    for (const item of ["ready for a plotter", "Export on A3"]) await window.choose(item);
    const second = await window.saveAs("zweite Größe #2.svg");
    await expect.poll(() => fs.readFileSync(second, "utf8")).toContain('="420mm"');
  });

  test("Copy Image, in the preview's menu, puts a PNG on the clipboard", async () => {
    await window.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await window.preview("levy.frac");
    await window.status("64 strokes");
    await window.tab("Preview levy.frac").click();
    await window.page
      .locator(".editor-group-container.active")
      .getByLabel("More Actions...")
      .click();
    await window.page.getByRole("menuitem", { name: "Copy Image" }).click({ delay: 200 });
    await window.viewer.locator(".banner", { hasText: "on the clipboard" }).waitFor();
    const types = async () => (await navigator.clipboard.read())[0].types;
    expect(await window.page.evaluate(types)).toEqual(["image/png"]);
  });

  test("Export writes through links, and keeps the file's owner and mode", async () => {
    const [file, hard, soft] = ["old", "hard", "soft"].map((name) =>
      join(window.folder, `${name}.svg`),
    );
    fs.writeFileSync(file, "old", { mode: 0o640 });
    if (process.getuid() === 0) fs.chownSync(file, 1234, 5678);
    fs.linkSync(file, hard);
    fs.symlinkSync(file, soft);
    const { uid, gid, mode } = fs.statSync(file);
    const files = fs.readdirSync(window.folder);

    await window.preview("zigzag.ff");
    await control("Export").click();
    await window.viewer.getByRole("menuitem", { name: /svg/i }).click();
    await window.saveAs("soft.svg");
    await window.page.getByText("already exists").waitFor();
    await window.press("Enter");
    await expect.poll(() => fs.readFileSync(hard, "utf8")).toContain("</svg>");
    expect(fs.statSync(file)).toMatchObject({ uid, gid, mode });
    expect(fs.readlinkSync(soft)).toBe(file);
    await expect.poll(() => fs.readdirSync(window.folder)).toEqual(files);
  });

  test("follows the active file until it is pinned", async () => {
    await window.preview("zigzag.ff");
    await window.open("levy.frac");
    await window.status("64 strokes");

    await window.tab("Preview levy.frac").click();
    await window.page.getByRole("button", { name: "Pin Preview to This File" }).click();
    await window.open("helix.ff3d");
    await window.press("Ctrl+k", "v");
    await window.tab("Preview helix.ff3d").waitFor();
    await window.tab("[Preview] levy.frac").click();
    await window.status("64 strokes");
  });

  test("strlang's output follows its input, which a reload keeps", async () => {
    await window.preview("shout.str");
    await control("Input").fill("<b>hi</b>");
    await expect.poll(() => control("Output").innerText()).toBe("<b>hi</b>!");

    await window.reload();
    await expect.poll(() => control("Output").innerText()).toBe("<b>hi</b>!");
    expect(await control("Input").inputValue()).toBe("<b>hi</b>");
  });

  test("strlang's output leads to its write, and a pattern to its matches", async () => {
    const lit = () =>
      control("Output").evaluate(() => [...CSS.highlights.get("lit")].map(String).join());
    await window.preview("dates.str");
    await expect.poll(() => control("Output").innerText()).toBe("on 2 4");
    await control("Output").click({ position: { x: 14, y: 10 } });
    await expect.poll(lit).toBe("on ");

    await window.goTo(3, 25);
    const count = () => window.viewer.locator(".matches .count").innerText();
    await expect.poll(count).toBe("2 matches in 1 of 1 text");
    await window.type("x");
    await expect.poll(count).toBe("No match in 1 text");
  });

  test("comes back after the server crashes, and after Restart Server", async () => {
    await window.preview("zigzag.ff");
    const servers = () => window.host.servers().map(({ pid }) => pid);
    await expect.poll(servers).toHaveLength(1);

    const [crashed] = servers();
    const banner = window.viewer.locator(".banner");
    await banner.evaluate((element) => {
      element.said = [];
      const listener = new MutationObserver(() => element.said.push(element.textContent));
      listener.observe(element, { childList: true });
    });
    process.kill(crashed, "SIGKILL");
    await window.type("1 on [0, 1] ");
    await window.status("4 strokes");

    const [second] = servers();
    await window.command("Linework: Restart Server");
    await expect.poll(servers).not.toContain(second);
    await window.type("1 on [0, 1] ");
    await window.status("5 strokes");
    expect(servers()).toHaveLength(1);
    const said = await banner.evaluate((element) => element.said);
    expect(new Set(said.filter((message) => !message.startsWith("Line ")))).toEqual(
      new Set(['Waiting for the Linework server. If this lasts, run "Linework: Restart Server".']),
    );
  });
});
