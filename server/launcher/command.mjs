// How Java is started, by the `linework` command and by the VS Code extension.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { attempt, releaseOf } from "./java.mjs";
import { argumentsForJava, pathForJava } from "./windows.mjs";

/**
 * Java's arguments for `linework ARGS`.
 *
 * @param {string[]} args
 * @param {object} launch
 * @param {string} launch.java the program
 * @param {string} launch.server the folder that holds `bin` and `target`
 * @param {boolean} launch.terminal whether standard error is one, which Java cannot tell
 * @param {string[]} [launch.options] the user's own options for Java, which win over ours
 */
export function javaArguments(args, { java, server, terminal, options = [] }) {
  const home = pathForJava(server);
  const jar = join(home, "target/linework.jar");
  const own = argumentsForJava(args);
  // A 32-bit Java lacks some of our options, such as UseCompressedOops.
  const is64Bit = /^OS_ARCH=".*(64|s390x)/m.test(releaseOf(java));
  return [
    ...optionFiles(args[0], options).map((name) => `@${join(home, "bin", name)}.options`),
    ...(is64Bit ? [] : ["-XX:+IgnoreUnrecognizedVMOptions"]),
    ...archiveOptions(java, jar),
    `-Dlinework.terminal=${terminal}`,
    ...own.flags,
    ...options,
    "-jar",
    jar,
    ...own.args,
  ];
}

/**
 * The user's choice of a heap or a collector takes the place of ours. A file of options may hold
 * either.
 *
 * @param {string | undefined} command
 * @param {string[]} options
 */
function optionFiles(command, options) {
  const { JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS } = process.env;
  const theirs = ["", JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS, ...options].join(" ");
  const file = /\s["']?(@|-XX:(VMOptionsFile|Flags)=)/.test(theirs);
  const collector = file || /\s["']?-XX:\+Use\w+GC\b/.test(theirs);
  const heap = file || /\s["']?(-Xm[xsn]|-XX:\w*(HeapSize|NewSize|NewRatio|RAM))/.test(theirs);
  const lsp = command === "lsp";
  return [
    "jvm",
    ...(collector ? [] : ["collector"]),
    ...(lsp ? ["lsp"] : []),
    ...(heap ? [] : [lsp ? "lsp-heap" : "heap"]),
  ];
}

/**
 * What to add to the environment. In the C locale, Java opens no file whose name is not ASCII.
 *
 * @returns {Record<string, string>}
 */
export function javaEnvironment() {
  if (process.platform !== "linux") return {};
  const { error, stdout, stderr } = spawnSync("/usr/bin/locale", ["charmap"], { encoding: "utf8" });
  // Java also falls back to C when a part of the locale is not installed, and `locale` complains.
  return error || stderr || /ANSI_X3\.4-1968|ASCII/.test(stdout) ? { LC_ALL: "C.UTF-8" } : {};
}

/**
 * Each pair of Linework and Java has a class archive of its own, which makes it start sooner.
 * Linework writes the archive when it is missing, stale or damaged.
 *
 * @param {string} java
 * @param {string} jar
 */
function archiveOptions(java, jar) {
  const cache =
    process.env.LINEWORK_CACHE ??
    join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "linework");
  if (!cache) return [];
  const pair = createHash("sha256").update(`${jar}\n${realpathSync(java)}`);
  const archive = join(pathForJava(cache), `${pair.digest("hex").slice(0, 12)}.jsa`);
  const use = isWhole(archive) ? [`-XX:SharedArchiveFile=${archive}`] : [];
  return [...use, `-Dlinework.archive=${archive}`];
}

/**
 * Whether an archive has the size and time that its stamp ends in. Java crashes on a truncated one.
 *
 * @param {string} archive
 */
function isWhole(archive) {
  return attempt(() => {
    const { size, mtimeMs } = statSync(archive);
    return readFileSync(`${archive}.stamp`, "utf8").endsWith(`\n${size} ${mtimeMs}`);
  });
}
