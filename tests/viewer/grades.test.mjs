import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { chromiumPath, launchChromium } from "../support/chromium.mjs";
import { root } from "../support/programs.mjs";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";

const corner = "1 on [1, 0]\n1 on [0, 1]\n";
const markup = `<img src=x>${"wide".repeat(40)}`;

describe.skipIf(!chromiumPath)("the pages of `linework grade`", () => {
  let folder, browser, page;
  const open = (file) => page.goto(pathToFileURL(join(folder, "out", file)).href);
  const paper = () =>
    page.locator("body").evaluate((body) => {
      return body.ownerDocument.defaultView.getComputedStyle(body).backgroundColor;
    });

  beforeAll(async () => {
    folder = scratchFolder();
    writeFiles(folder, {
      "mine/corner.target.ff": corner,
      "mine/say.target.txt": "hello",
      "class/Ann &amp; Zoë/corner.ff": "1 on [1, 0]\n2 on [0, 1]\n",
      "class/Ann &amp; Zoë/say.str": `main(^) -> ^ { write("${markup}"); }`,
      "class/Bo/corner.ff": corner,
      [`class/Bo/${"long".repeat(30)}.docx`]: "",
    });
    const words = ["grade", "class", "--exercises", "mine", "-o", "out"];
    execFileSync(join(root, "server/bin/linework"), words, { cwd: folder, stdio: "pipe" });
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 360, height: 640 }, colorScheme: "dark" });
  });
  afterAll(async () => {
    await browser?.close();
    removeFolder(folder);
  });

  test("lead from the overview to a pupil's work, which stays text", async () => {
    await open("index.html");
    await page.getByRole("link", { name: "Ann &amp; Zoë" }).first().click();
    await page.getByRole("heading", { name: "Ann &amp; Zoë" }).waitFor();
    expect(await page.locator("#exercise-1 .marked").innerText()).toContain("2 on [0, 1]");
    expect(await page.locator("#exercise-2 .listing").innerText()).toContain(markup);
    expect(await page.locator("img, a").count()).toBe(0);
  });

  test.for(["index.html", "pupils/Ann-amp-Zoë.html", "pupils/Bo.html"])(
    "%s fits a phone, and is dark but not on paper",
    async (file) => {
      await page.emulateMedia({ media: "screen" });
      await open(file);
      expect(await page.locator("html").evaluate((html) => html.scrollWidth)).toBe(360);
      const picture = await page.locator(".drawing").first().boundingBox();
      expect(picture.width).toBeGreaterThan(130);
      expect(await paper()).not.toBe("rgb(255, 255, 255)");
      await page.emulateMedia({ media: "print" });
      expect(await paper()).toBe("rgb(255, 255, 255)");
    },
  );
});
