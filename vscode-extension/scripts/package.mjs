import { createVSIX } from "@vscode/vsce";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { root } from "../../.tasks/programs.mjs";
import { buildRuntime } from "../../server/scripts/runtime.mjs";
import { extension } from "./build.mjs";

const contents = ["package.json", "dist", "languages", "media"];

/** Writes a .vsix into the folder, and returns its path. With `runtime`, it holds its own Java. */
export async function packageExtension(folder, { runtime }) {
  const { name, version } = JSON.parse(readFileSync(join(extension, "package.json"), "utf8"));
  const target = runtime ? platform() : undefined;
  const packagePath = join(folder, `${[name, target, version].filter(Boolean).join("-")}.vsix`);

  const stage = mkdtempSync(join(tmpdir(), "linework-vsix-"));
  try {
    for (const path of contents)
      cpSync(join(extension, path), join(stage, path), { recursive: true });
    cpSync(join(root, "LICENSE"), join(stage, "LICENSE"));
    writeFileSync(join(stage, "README.md"), readmeWithPictures());
    writeFileSync(join(stage, ".vscodeignore"), "media/icon.svg\n");
    if (runtime) buildRuntime(join(stage, "dist/runtime"));
    await createVSIX({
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

/** VS Code's name for the platform that Node runs on. */
function platform() {
  const system = existsSync("/etc/alpine-release") ? "alpine" : process.platform;
  return `${system}-${process.arch === "arm" ? "armhf" : process.arch}`;
}

/** An extension's page shows no picture from its own files, so the README carries them inside. */
function readmeWithPictures() {
  const readme = readFileSync(join(extension, "README.md"), "utf8");
  return readme.replace(/(?<=!\[[^\]]*\]\()[^):]+(?=\))/g, (path) => {
    const picture = readFileSync(join(extension, path), "base64");
    return `data:image/${extname(path).slice(1)};base64,${picture}`;
  });
}
