// On Windows, Java reads its command line in the ANSI code page, so `C:\Users\名` becomes `C:\Users\?`.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const beyondAscii = /[\u0080-\uffff]/;

/**
 * A path that Java itself can open. On Windows that is its 8.3 short name, where the disk keeps
 * those. The end of the path need not exist yet.
 *
 * @param {string} path
 * @returns {string}
 */
export function pathForJava(path) {
  if (process.platform !== "win32" || !beyondAscii.test(path)) return path;
  if (dirname(path) === path) return path;
  if (!existsSync(path)) return join(pathForJava(dirname(path)), basename(path));
  // In a variable, no character of the path means anything to cmd. `/u` makes it answer in UTF-16.
  const script = `"for %I in ("%LINEWORK_PATH%") do @echo "%~sI""`;
  const { stdout } = spawnSync(
    systemProgram("cmd.exe"),
    ["/d", "/u", "/v:off", "/s", "/c", script],
    {
      env: { ...process.env, LINEWORK_PATH: path },
      encoding: "utf16le",
      windowsHide: true,
      windowsVerbatimArguments: true,
    },
  );
  return /^"(.+)"/.exec(stdout ?? "")?.[1] ?? path;
}

/**
 * Linework's own arguments, with `<540d>` for `名`, and the option that tells it to read them so.
 * No file on Windows has `<` in its name, so what `*.ff` expands to is never mistaken for that.
 *
 * @param {string[]} args
 */
export function argumentsForJava(args) {
  if (process.platform !== "win32" || !beyondAscii.test(args.join())) return { flags: [], args };
  /** @param {string} unit */
  const escape = (unit) => `<${unit.charCodeAt(0).toString(16)}>`;
  return {
    flags: ["-Dlinework.escaped=true"],
    args: args.map((arg) => arg.replace(/[<\u0080-\uffff]/g, escape)),
  };
}

/** @param {string} name */
function systemProgram(name) {
  return join(process.env.SystemRoot ?? "C:\\Windows", "System32", name);
}
