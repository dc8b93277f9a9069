// On Windows, Java reads its command line in the ANSI code page, so `C:\Users\名` becomes `C:\Users\?`.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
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
  // cmd cannot start in a network folder that has no drive letter.
  if (!/^[a-z]:/i.test(path)) return path;
  return shortName(path) ?? join(pathForJava(dirname(path)), basename(path));
}

/**
 * The 8.3 name of a folder, or undefined if there is no such folder. cmd starts in the folder, so
 * no character of its name means anything to cmd. `/u` makes it answer in UTF-16.
 *
 * @param {string} folder
 */
function shortName(folder) {
  const cmd = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "cmd.exe");
  const { stdout } = spawnSync(cmd, ["/d /u /v:off /c for %I in (.) do @echo %~sI"], {
    cwd: folder,
    encoding: "utf16le",
    windowsHide: true,
    windowsVerbatimArguments: true,
  });
  return stdout?.trim() || undefined;
}

/**
 * Linework's own arguments, with `<540d>` for `名`, and the option that tells it to read them so.
 *
 * @param {string[]} args
 */
export function argumentsForJava(args) {
  if (process.platform !== "win32") return { flags: [], args };
  /** @param {string} unit */
  const escape = (unit) => `<${unit.charCodeAt(0).toString(16)}>`;
  return {
    flags: ["-Dlinework.escaped=true"],
    args: args.flatMap(expandWildcards).map((arg) => arg.replace(/[<*?\u0080-\uffff]/g, escape)),
  };
}

/**
 * The files that `*.ff` means, or the word itself if it matches none. Windows' shells leave this to
 * the program, and Java would do it in the code page.
 *
 * @param {string} word
 */
function expandWildcards(word) {
  const [, folder = "", pattern] = /^(.*[/\\])?([^/\\]*[*?][^/\\]*)$/.exec(word) ?? [];
  if (!pattern) return [word];
  const literal = pattern.replace(/[.+^$(){}[\]|]/g, "\\$&");
  const wanted = new RegExp(`^${literal.replaceAll("?", ".").replace(/\*+/g, ".*")}$`, "iu");
  try {
    const names = readdirSync(folder || ".").filter((name) => wanted.test(name));
    return names.length > 0 ? names.map((name) => folder + name) : [word];
  } catch {
    return [word];
  }
}
