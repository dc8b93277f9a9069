import { createVSIX } from "@vscode/vsce";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../../.tasks/programs.mjs";
import { buildRuntime } from "../../server/scripts/runtime.mjs";
import { extension } from "./build.mjs";

const contents = ["dist", "languages", "media", "schemas"];

/** Writes a .vsix into the folder, and returns its path. Given a `targetJdk`, it holds a Java. */
export async function packageExtension(folder, jdk) {
  const { name, version } = JSON.parse(readFileSync(join(extension, "package.json"), "utf8"));
  const target = jdk?.platform;
  const packagePath = join(folder, `${[name, target, version].filter(Boolean).join("-")}.vsix`);

  const stage = mkdtempSync(join(tmpdir(), "linework-vsix-"));
  try {
    for (const path of contents)
      cpSync(join(extension, path), join(stage, path), { recursive: true });
    cpSync(join(root, "LICENSE"), join(stage, "LICENSE"));
    writeFileSync(join(stage, "package.json"), packagedManifest());
    writeFileSync(join(stage, "README.md"), packagedReadme());
    writeFileSync(join(stage, ".vscodeignore"), "media/icon.svg\n");
    if (jdk) buildRuntime(join(stage, "dist/runtime"), jdk);
    await createQuietly({
      cwd: stage,
      packagePath,
      target,
      dependencies: false,
      allowMissingRepository: true,
      rewriteRelativeLinks: false,
    });
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
  return packagePath;
}

/** The packager has no option to keep it from listing each file. Its warnings still show. */
export async function createQuietly(options) {
  const { log } = console;
  console.log = () => {};
  try {
    await createVSIX(options);
  } finally {
    console.log = log;
  }
}

/**
 * The manifest, with the languages spelled out in each condition. `linework.languages` is set only
 * once the extension runs, and the Explorer's menu and Ctrl+K V must work before that.
 */
export function packagedManifest() {
  const manifest = readFileSync(join(extension, "package.json"), "utf8");
  const ids = JSON.parse(manifest).contributes.languages.map(({ id }) => id);
  return manifest.replaceAll(" in linework.languages", () => ` =~ /^(${ids.join("|")})$/`);
}

/** The README without its pictures: the Marketplace takes only those at an https address. */
export function packagedReadme() {
  const readme = readFileSync(join(extension, "README.md"), "utf8");
  return readme.replace(/^!\[.*\]\((?!https:).*\)\s*/gm, "");
}
