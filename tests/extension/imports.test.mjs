import { readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import typescript from "typescript";
import { expect, test } from "vitest";
import { extension } from "../../vscode-extension/scripts/build.mjs";

/** The files that one imports, also those of which it takes only types. */
function importsOf(file) {
  const { importedFiles } = typescript.preProcessFile(readFileSync(file, "utf8"));
  return importedFiles.map(({ fileName }) => resolve(file, "..", `${fileName}.ts`));
}

/** A circle for each import that leads back to a file that is still being followed. */
function circlesAmong(files) {
  const unseen = new Set(files);
  const follow = (file, path) => {
    if (path.includes(file)) return [[...path.slice(path.indexOf(file)), file]];
    if (!unseen.delete(file)) return [];
    return importsOf(file).flatMap((next) => follow(next, [...path, file]));
  };
  return files.flatMap((file) => follow(file, []));
}

test("no file of the extension or the viewer imports itself, by way of others", () => {
  const files = ["src", "viewer"].flatMap((folder) =>
    readdirSync(join(extension, folder), { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => join(extension, folder, name)),
  );
  const circles = circlesAmong(files);
  expect(circles.map((it) => it.map((file) => relative(extension, file)).join(" → "))).toEqual([]);
});
