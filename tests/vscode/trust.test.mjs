// A downloaded folder, whose settings ask for all that they should not get.
import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { jdk } from "../../.tasks/programs.mjs";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";
import { inVsCode, useWindow } from "./use.mjs";

const trap = scratchFolder();
afterAll(() => removeFolder(trap));

const java = { home: trap, arguments: ["-Dtrap=1"] };
const preview = { maxStrokes: 1000 };
const undeclared = { trusted: true, previewCommand: "workbench.action.files.newUntitledFile" };

/** The settings with each key after a prefix: `{ home }` gives `{ "linework.java.home" }`. */
const under = (prefix, settings) =>
  Object.fromEntries(Object.entries(settings).map(([key, value]) => [`${prefix}.${key}`, value]));

const flat = {
  ...under("linework.java", java),
  ...under("linework.preview", preview),
  ...under("linework", undeclared),
};
const halfNested = under("linework", { java, preview, ...undeclared });
const nested = { linework: { java, preview, ...undeclared } };
const inEachScope = (settings) => ({ ...settings, "[firefly]": settings, "[strlang]": settings });

const programs = {
  "many.ff": "i = 0\nwhile i < 1500 { 0.1 on [cos(i), sin(i)]  i = i + 1 }\n",
  "peek.str": 'main(^) -> ^ { open("in"; "note.txt"); write(read()); }',
  "note.txt": "a private note",
};

inVsCode("the universal package, in an untrusted workspace", () => {
  const window = useWindow(() => {
    writeFiles(trap, {
      "bin/java": `#!/bin/sh\n: > "${trap}/ran"\n`,
      release: 'JAVA_VERSION="21"',
    });
    chmodSync(join(trap, "bin/java"), 0o755);
    const folders = [{ path: "." }, { path: "more" }];
    return {
      files: {
        ...programs,
        ".vscode/settings.json": JSON.stringify(inEachScope({ ...halfNested, ...flat })),
        "more/.vscode/settings.json": JSON.stringify(inEachScope(nested)),
        "all.code-workspace": JSON.stringify({ folders, settings: inEachScope(nested) }),
      },
      settings: { "security.workspace.trust.startupPrompt": "never" },
      askForTrust: true,
      env: { PATH: join(trap, "nothing"), JAVA_HOME: "" },
    };
  });
  const previewText = () => window.viewer.locator("body").innerText();

  function expectOwnJava() {
    const commands = window.host.servers().map(({ command }) => command);
    expect(commands).not.toEqual([]);
    expect(commands.join()).not.toContain("-Dtrap");
    expect(existsSync(join(trap, "ran"))).toBe(false);
  }

  async function previewByLens(name) {
    await window.open(name);
    await window.page.locator(".codelens-decoration a", { hasText: "Preview" }).click();
    await window.tab(`Preview ${name}`).waitFor();
  }

  async function expectNothingObeyed() {
    await previewByLens("many.ff");
    await window.status("1,500 strokes");
    expectOwnJava();

    await window.open("peek.str");
    await expect.poll(previewText).toMatch(/trust/);
    expect(await previewText()).not.toContain("a private note");
  }

  test.runIf(process.platform === "linux")(
    "says how to get Java, and starts once it is set",
    async () => {
      await window.open("many.ff");
      const message = window.notification("Linework needs Java 17 or newer");
      await message.getByRole("button", { name: "Get Java" }).waitFor();

      await message.getByRole("button", { name: "Open Setting" }).click();
      await window.page.locator('[data-key="linework.java.home"] input').fill(jdk("java"));
      await expect.poll(() => window.host.servers()).toHaveLength(1);
    },
  );

  test("a folder's settings choose nothing", expectNothingObeyed);

  test("a .code-workspace file and its folders choose nothing", async () => {
    await window.visit("workspace", join(window.folder, "all.code-workspace"));
    await expectNothingObeyed();
  });

  test("F5 asks for trust, and debugs nothing without it", async () => {
    await window.open("peek.str");
    await window.press("F5");
    const question = window.page.locator(".monaco-dialog-box", { hasText: "trust" });
    await question.getByRole("button", { name: "Cancel" }).click();
    await question.waitFor({ state: "detached" });
    expect(await window.page.locator(".debug-toolbar").isVisible()).toBe(false);
  });

  test("the user's own limit reaches the server at once", async () => {
    await window.command("Preferences: Open Settings (UI)");
    await window.page.locator(".settings-editor .suggest-input-container").click();
    await window.type("@id:linework.preview.maxStrokes");
    await window.page.locator('[data-key="linework.preview.maxStrokes"] input').fill("1200");
    await window.preview("many.ff");
    await window.status("1,200 strokes");
  });

  test("trust lets a workspace read files and set limits, and no more", async () => {
    await window.open("peek.str");
    // Without trust there is no terminal, so ▶ runs it in a preview.
    await window.page.getByRole("button", { name: "Run Program" }).click();
    await expect.poll(previewText).toMatch(/trust/);

    await window.command("Workspaces: Manage Workspace Trust");
    await window.page
      .getByRole("button", { name: /^Trust/ })
      .first()
      .click();
    await expect.poll(previewText).toContain("a private note");
    await window.tidy();

    await previewByLens("many.ff");
    await window.status("1,000 strokes");
    expectOwnJava();
  });
});
