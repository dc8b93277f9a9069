import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { extension } from "../../vscode-extension/scripts/build.mjs";
import { packagedManifest, packagedReadme } from "../../vscode-extension/scripts/package.mjs";

const { name, publisher, contributes } = JSON.parse(packagedManifest());
const ids = contributes.languages.map(({ id }) => id);

// People's settings, keys and tasks name these. Add to them, and change none.
describe("what the releases offered", () => {
  test("the extension's id", () => {
    expect(`${publisher}.${name}`).toBe("linework.linework");
  });

  test.for([
    ["firefly", ".ff"],
    ["firefly3d", ".ff3d"],
    ["frac", ".frac"],
    ["curve", ".cv"],
    ["strlang", ".str"],
  ])("the language %s", ([id, suffix]) => {
    expect(contributes.languages.find((it) => it.id === id).extensions).toContain(suffix);
    expect(contributes.grammars.find((it) => it.language === id).scopeName).toBe(`source.${id}`);
  });

  test.for([
    "linework.showPreview",
    "linework.pinPreview",
    "linework.unpinPreview",
    "linework.export",
    "linework.newDrawing",
    "linework.increaseNumber",
    "linework.decreaseNumber",
    "linework.runInTerminal",
    "linework.showStage",
    "linework.restartServer",
    "linework.showLog",
    "linework.copyImage",
    "linework.startExercises",
    "linework.saveAsTarget",
    "linework.run",
    "linework.debug",
  ])("the command %s", (id) => {
    expect(contributes.commands.map(({ command }) => command)).toContain(id);
    expect(readFileSync(join(extension, "dist/extension.js"), "utf8")).toContain(`"${id}":`);
  });

  test.for([
    { command: "linework.showPreview", key: "ctrl+k v", mac: "cmd+k v" },
    { command: "linework.increaseNumber", key: "alt+up" },
    { command: "linework.decreaseNumber", key: "alt+down" },
  ])("the key $key", (binding) => {
    expect(contributes.keybindings).toContainEqual(expect.objectContaining(binding));
  });

  test("the debugger's type, and the fields of a launch.json", () => {
    const { configurationAttributes } = contributes.debuggers.find((it) => it.type === "linework");
    expect(Object.keys(configurationAttributes.launch.properties)).toEqual(
      expect.arrayContaining(["program", "stopOnEntry", "seed", "input"]),
    );
  });

  test("the settings", () => {
    expect(contributes.configuration.properties).toMatchObject({
      "linework.preview.timeLimit": { type: "number", default: 10, minimum: 1, maximum: 600 },
      "linework.preview.maxStrokes": {
        type: "integer",
        default: 5_000_000,
        minimum: 1000,
        maximum: 12_000_000,
      },
      "linework.showValues": { type: "boolean", default: false },
      "linework.java.home": { type: "string", default: "", scope: "machine" },
      "linework.java.arguments": { type: "array", default: [], scope: "machine" },
      "linework.trace.server": { enum: ["messages", "verbose"], default: "messages" },
    });
  });
});

test("the package's conditions name every language, and need no running extension", () => {
  expect(packagedManifest()).not.toContain("linework.languages");
  const [, pattern] = /resourceLangId =~ \/(.*)\//.exec(
    contributes.menus["explorer/context"][0].when,
  );
  expect([...ids, "c", "firefly2"].filter((id) => new RegExp(pattern).test(id))).toEqual(ids);
});

test.for(contributes.languages)("$id has all that a language needs", ({ id, configuration }) => {
  // VS Code starts the extension for a language by itself, if the language has a configuration.
  expect(existsSync(join(extension, configuration))).toBe(true);
  expect(Object.keys(contributes.configurationDefaults)[0]).toContain(`[${id}]`);
  const markdown = contributes.grammars.find(({ injectTo }) => injectTo);
  expect(markdown.embeddedLanguages[`meta.embedded.block.${id}`]).toBe(id);
});

test("the package's README has no picture that the Marketplace would refuse", () => {
  expect(packagedReadme()).not.toMatch(/!\[.*\]\((?!https:)|<img|data:/);
  expect(packagedReadme()).toContain("five languages.\n\n## A picture that explains itself");
});
