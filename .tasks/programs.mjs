// Finds and runs the programs that a build needs. It uses Node alone, so it works on a fresh clone.
import { spawnSync } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";

export const root = fileURLToPath(new URL("..", import.meta.url));

const windows = process.platform === "win32";

/** Runs a program in the project's root, and ends this process if it fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawn(program, args, { stdio: "inherit", ...options });
  if (status !== 0) fail(failure(program, args, error));
}

/** The same, but what it prints is returned, and shown only if it fails. */
export function runQuietly(program, args, options = {}) {
  const { status, error, stdout, stderr } = spawn(program, args, {
    encoding: "utf8",
    maxBuffer: Infinity,
    ...options,
  });
  // Maven sends colour codes even in batch mode.
  const output = stripVTControlCharacters(`${stderr ?? ""}${stdout ?? ""}`);
  if (status !== 0) fail(`${output}${failure(program, args, error)}`);
  return output;
}

function failure(program, args, error) {
  return `${basename(program)} ${args.join(" ")} failed${error ? `: ${error.message}` : "."}`;
}

/** Everything that a program prints, or undefined if it fails. */
export function outputOf(program, args) {
  const { status, stdout, stderr } = spawn(program, args, { encoding: "utf8" });
  return status === 0 ? stdout + stderr : undefined;
}

/** Runs the npm that started this script. */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  if (script?.endsWith("npm-cli.js")) run(process.execPath, [script, ...args], options);
  else run(find("npm") ?? "npm", args, options);
}

/** A program of the JDK that Maven uses: the one in JAVA_HOME, or else the one on the PATH. */
export function jdk(name) {
  const home = process.env.JAVA_HOME;
  return home ? find(name, [join(home, "bin")]) : find(name);
}

/** The path of a program, or undefined. */
export function find(name, folders = (process.env.PATH ?? "").split(delimiter)) {
  const names = windows ? [`${name}.exe`, `${name}.cmd`] : [name];
  return folders.flatMap((folder) => names.map((file) => join(folder, file))).find(isExecutable);
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Maven, npm and VS Code are batch files on Windows, which only its shell can run. */
function spawn(program, args, options) {
  if (!program.endsWith(".cmd")) return spawnSync(program, args, { cwd: root, ...options });
  const line = [program, ...args].map((word) => `"${word}"`).join(" ");
  return spawnSync(line, { cwd: root, shell: true, ...options });
}
