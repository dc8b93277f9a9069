// A learner's computer, where no Java is to be found.
import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { jdk } from "../../.tasks/programs.mjs";
import { packageExtension } from "../../vscode-extension/scripts/package.mjs";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";
import { inVsCode, useWindow } from "./use.mjs";

const folder = scratchFolder();
afterAll(() => removeFolder(folder));

const env = { PATH: folder, JAVA_HOME: "" };
const corner = "0.5 on [1, 0]\n0.5 on [0, 1]\n";

inVsCode("the platform package", () => {
  const window = useWindow(async () => ({
    vsix: await packageExtension(folder, { runtime: true }),
    files: { "corner.ff": corner },
    env,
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

inVsCode("the universal package, in an untrusted workspace", () => {
  const trap = join(folder, "trap");
  const window = useWindow(() => {
    writeFiles(trap, {
      "bin/java": `#!/bin/sh\n: > "${trap}/ran"\n`,
      release: 'JAVA_VERSION="21"',
    });
    chmodSync(join(trap, "bin/java"), 0o755);
    const chosen = { "linework.java.home": trap, "linework.java.arguments": ["-Dtrap"] };
    return {
      files: {
        ".vscode/settings.json": JSON.stringify(chosen),
        "corner.ff": corner,
        "peek.str": 'main(^) -> ^ { open("in"; "note.txt"); write(read()); }',
        "note.txt": "a private note",
      },
      settings: { "security.workspace.trust.startupPrompt": "never" },
      askForTrust: true,
      env,
    };
  });

  test.runIf(process.platform === "linux")(
    "says how to get Java, and starts once it is set",
    async () => {
      await window.open("corner.ff");
      const message = window.notification("Linework needs Java 17 or newer");
      await message.getByRole("button", { name: "Get Java" }).waitFor();

      await message.getByRole("button", { name: "Open Setting" }).click();
      await window.page.locator('[data-key="linework.java.home"] input').fill(jdk("java"));
      await expect.poll(() => window.host.servers()).toHaveLength(1);
    },
  );

  test("previews, but the workspace chooses neither Java nor its arguments", async () => {
    await window.preview("corner.ff");
    await window.status("2 strokes");
    expect(window.host.servers()[0].command).not.toContain("trap");
    expect(existsSync(join(trap, "ran"))).toBe(false);
  });

  test("a preview reads a file only once the workspace is trusted", async () => {
    await window.preview("peek.str");
    const page = window.viewer.locator("body");
    await expect.poll(() => page.innerText()).toMatch(/trust/);
    expect(await page.innerText()).not.toContain("a private note");

    await window.command("Workspaces: Manage Workspace Trust");
    await window.page
      .getByRole("button", { name: /^Trust/ })
      .first()
      .click();
    await expect.poll(() => page.innerText()).toContain("a private note");
  });
});
