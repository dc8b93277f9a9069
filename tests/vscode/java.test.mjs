// A learner's computer, where no Java is to be found.
import { existsSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { buildingJdk, targetJdk } from "../../server/scripts/runtime.mjs";
import { packageExtension } from "../../vscode-extension/scripts/package.mjs";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";
import { inVsCode, useWindow } from "./use.mjs";

const folder = scratchFolder();
afterAll(() => removeFolder(folder));

const corner = "0.5 on [1, 0]\n0.5 on [0, 1]\n";

inVsCode("the platform package", () => {
  const window = useWindow(async () => ({
    vsix: await packageExtension(folder, targetJdk(buildingJdk())),
    files: { "corner.ff": corner },
    // Java says that it picked this up, before it says anything else.
    env: { PATH: folder, JAVA_HOME: "", JAVA_TOOL_OPTIONS: "-Dgreeting=hello" },
  }));

  test("checks, previews and exports with its own Java", async () => {
    await window.preview("corner.ff");
    await window.status("2 strokes");
    expect(window.host.servers()[0].command).toMatch(/^\S+dist\/runtime\/bin\/java /);

    await window.command("Linework: Export Drawing");
    await window.choose("png");
    const file = await window.saveAs("corner.png");
    await expect.poll(() => existsSync(file)).toBe(true);

    await window.editor("corner.ff").click();
    await window.type("oops");
    await window.page.locator(".squiggly-error").waitFor({ state: "attached" });
  });

  test("says why Java did not start", async () => {
    const settings = { "linework.java.arguments": ["-Xmx4gb"] };
    writeFiles(window.home, { "data/Machine/settings.json": JSON.stringify(settings) });
    await window.reload();
    await window.open("corner.ff");
    await window.notification("could not start: Invalid maximum heap size: -Xmx4gb").waitFor();
  });
});
