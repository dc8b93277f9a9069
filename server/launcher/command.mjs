// How Java is started, where there may be no shell to run bin/linework.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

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
  const jar = join(server, "target/linework.jar");
  const optionFiles = args[0] === "lsp" ? ["jvm.options", "lsp.options"] : ["jvm.options"];
  return [
    ...optionFiles.map((name) => `@${join(server, "bin", name)}`),
    ...archiveOptions(java, jar),
    `-Dlinework.terminal=${terminal}`,
    ...options,
    "-jar",
    jar,
    ...args,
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
 * Linework writes the archive when it is missing or stale.
 *
 * @param {string} java
 * @param {string} jar
 */
function archiveOptions(java, jar) {
  const cache =
    process.env.LINEWORK_CACHE ??
    join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "linework");
  if (!cache) return [];
  const key = createHash("sha256")
    .update(`${jar}\n${realpathSync(java)}`)
    .digest("hex");
  const archive = join(cache, `${key.slice(0, 16)}.jsa`);
  const use = existsSync(archive) ? [`-XX:SharedArchiveFile=${archive}`] : [];
  return [`-Dlinework.archive=${archive}`, ...use];
}
