import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { chromiumPath } from "../support/chromium.mjs";
import { usePreviews } from "./viewer.mjs";

const code = String.raw`main(^) -> ^ {
    $ line;
    <!end_input()> {
        line <- read();
        write("🐛");
        write(line ~ "(\\d+)-(\\d+)" ~ "\\2" + "\n");
        line % "<b>\\w+;";
    }
    open("out"; "log.txt");
    write("done");
}`;

/** The pieces of the output that have a highlight. */
const highlighted = ({ page }, name) =>
  page.evaluate((key) => [...(CSS.highlights.get(key) ?? [])].map(String), name);

/** Clicks on the right half of a character, where the nearest caret is the next one's. */
async function clickOn({ page }, character) {
  const { x, y } = await page.locator(".output pre").evaluate(({ firstChild }, wanted) => {
    const range = new Range();
    range.setStart(firstChild, firstChild.data.indexOf(wanted));
    range.setEnd(firstChild, range.startOffset + wanted.length);
    const box = range.getBoundingClientRect();
    return { x: box.right - 2, y: box.top + box.height / 2 };
  }, character);
  await page.mouse.click(x, y);
}

describe.skipIf(!chromiumPath)("the preview explains a text", () => {
  const previews = usePreviews();
  async function open(name) {
    writeFileSync(join(previews.folder, `${name}.input.txt`), "1-2 3-4\r\n<b>é\r\n");
    return previews.open(`${name}.str`, code);
  }

  test("a click leads to the write and its input line, and keys step on from there", async () => {
    const { document, viewer } = await open("click");
    await clickOn(viewer, "🐛");
    await expect.poll(() => document.selection).toMatchObject({ text: 'write("🐛")', line: 5 });
    await clickOn(viewer, "é");
    await expect.poll(() => highlighted(viewer, "write")).toEqual(["<b>é\n"]);
    expect(await viewer.control("Input").getAttribute("data-read")).toBe("2");

    const output = viewer.control("Output");
    await output.press(".");
    await expect.poll(() => viewer.text(".inspector")).toContain('line = "<b>é"');
    await output.press(",");
    await expect.poll(() => highlighted(viewer, "unwritten")).toEqual(["<b>é\n"]);
    expect(await viewer.text(".timeline .count")).toBe("3 / 5");
    await output.press("Enter");
    await expect.poll(() => document.selection.line).toBe(5);

    await viewer.click("Next write");
    await viewer.click("Next write");
    await expect.poll(() => highlighted(viewer, "write")).toEqual(["done"]);
    expect(await viewer.text(".written")).toContain('Wrote to log.txt "done"');
    await output.press("Escape");
    await expect.poll(() => highlighted(viewer, "write")).toEqual([]);
  });

  test("the cursor lights writes, a pattern's matches, or its best try", async () => {
    const { document, viewer } = await open("cursor");
    const marks = (selector) => viewer.page.locator(selector).allTextContents();
    await document.pointAt('write("🐛")');
    await expect.poll(() => highlighted(viewer, "lit")).toEqual(["🐛", "🐛"]);
    await document.pointAt('write("done")');
    await expect.poll(() => highlighted(viewer, "lit")).toEqual(["done"]);

    await document.pointAt("d+)-");
    await expect.poll(() => viewer.text(".matches .count")).toBe("2 matches in 1 of 2 texts");
    expect(await marks(".in-group")).toEqual(["1", "2", "3", "4"]);
    expect(await highlighted(viewer, "lit")).toEqual([]);

    await document.pointAt("w+;");
    await expect.poll(() => viewer.text(".matches .count")).toBe("No match in 2 texts");
    expect(await marks(".try mark")).toEqual(["<b>", "\\w+", "<b>", "é"]);
  });
});
