// Finds a Java that can run Linework, for the VS Code extension and the npm package alike.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { pathForJava } from "./windows.mjs";

export const oldestJava = 17;
export const javaDownloads = "https://adoptium.net";

const program = process.platform === "win32" ? "java.exe" : "java";

/**
 * The first Java that is new enough among these places, or else a sentence that says why none is.
 *
 * @param {string[]} places each a Java home, its `bin` folder, or the program itself
 * @returns {{ java: string } | { problem: string }}
 */
export function findJava(places) {
  let tooOld;
  for (const place of places) {
    const java = programIn(place);
    const version = java && versionOf(java);
    if (!version) continue;
    if (version >= oldestJava) return { java: pathForJava(java) };
    tooOld ??= `${java} is Java ${version}`;
  }
  return { problem: `Linework needs Java ${oldestJava} or newer, but ${tooOld ?? "found none"}.` };
}

/** JAVA_HOME, the PATH, and then the folders where installers put a Java that is in neither. */
export function usualPlaces() {
  const path = (process.env.PATH ?? "").split(delimiter);
  // On macOS this one is only a stub that opens a dialog.
  const real = path.filter((folder) => process.platform !== "darwin" || folder !== "/usr/bin");
  return [process.env.JAVA_HOME ?? "", ...real, ...installFolders().flatMap(foldersIn)];
}

function installFolders() {
  if (process.platform === "darwin") {
    const machines = "Library/Java/JavaVirtualMachines";
    return [join("/", machines), join(homedir(), machines)];
  }
  const programFiles = process.platform === "win32" && process.env.ProgramFiles;
  if (!programFiles) return [];
  return ["Eclipse Adoptium", "Java", "Microsoft"].map((vendor) => join(programFiles, vendor));
}

/** @param {string} folder */
function foldersIn(folder) {
  return attempt(() => readdirSync(folder).map((name) => join(folder, name))) ?? [];
}

/** @param {string} place as people paste it: perhaps in quotes, or starting with `~` */
function programIn(place) {
  const path = place
    .trim()
    .replace(/^"(.*)"$/, "$1")
    .replace(/^~(?=[/\\])/, () => homedir());
  // A relative path would let the current folder, which may be anyone's, choose the program.
  if (!isAbsolute(path)) return undefined;
  const candidates = ["bin", "Contents/Home/bin", "."].map((bin) => join(path, bin, program));
  return [...candidates, path].find((file) => attempt(() => statSync(file).isFile()));
}

/**
 * The text of Java's release file, which is far quicker than asking it; or "" if it has none.
 *
 * @param {string} java
 */
export function releaseOf(java) {
  return attempt(() => readFileSync(join(dirname(realpathSync(java)), "../release"), "utf8")) ?? "";
}

/** @param {string} java */
function versionOf(java) {
  const match =
    releaseOf(java).match(/^JAVA_VERSION="(?:1\.)?(\d+)/m) ??
    ask(java)?.match(/ version "(?:1\.)?(\d+)/);
  return match ? Number(match[1]) : undefined;
}

/** @param {string} java */
function ask(java) {
  const options = { timeout: 10_000, windowsHide: true };
  return attempt(() => spawnSync(java, ["-version"], options).stderr.toString());
}

/**
 * What an action gives, or undefined if it throws.
 *
 * @template T
 * @param {() => T} action
 */
export function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}
