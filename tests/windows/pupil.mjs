// A pupil's computer, seen from Windows. wine.test.mjs has put the packages into the home folder.
import { spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { javaArguments } from "../../server/launcher/command.mjs";
import { findJava } from "../../server/launcher/java.mjs";
import { writeFiles } from "../support/scratch.mjs";

export const home = "C:\\users\\Анна Ли";

// The code page has Cyrillic, but neither 名 nor é.
export const launcher = join(home, "npm 名/server/launcher/linework.mjs");

const extension = join(home, "extension/dist");
process.env.USERPROFILE = home;
process.env.LOCALAPPDATA = join(home, "AppData/Local");
process.env.JAVA_HOME = join(extension, "runtime");

/** A new folder of the pupil's, with these files. */
export function folderWith(name, files) {
  const folder = join(home, name);
  writeFiles(folder, files);
  return folder;
}

/** Runs the npm package's command to its end. */
export function linework(cwd, args, options) {
  return spawnSync(process.execPath, [launcher, ...args], { cwd, encoding: "utf8", ...options });
}

export function startLinework(cwd, args) {
  return spawn(process.execPath, [launcher, ...args], { cwd });
}

/** Starts the extension's Java and jar as the extension does, but makes no second class archive. */
export function startAsExtension(command) {
  const { java } = findJava([join(extension, "runtime")]);
  const launch = { java, server: join(extension, "server"), terminal: false };
  return spawn(java, javaArguments([command], { ...launch, options: ["-Dlinework.archive="] }));
}

/** The URI that VS Code sends for a path: `file:///c%3A/users/…`. */
export function uriOf(path, drive = "c%3A") {
  return `file:///${[drive, ...path.split("\\").slice(1).map(encodeURIComponent)].join("/")}`;
}
