import { lstatSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, jdk, run } from "../../.tasks/programs.mjs";

// java.sql is for Gson. A test holds this list to what jdeps finds in the jar.
export const modules = [
  "java.base",
  "java.logging",
  "java.management",
  "java.sql",
  "jdk.httpserver",
  "jdk.unsupported",
];

/** Makes a Java runtime for this platform, with only the modules that the jar needs. */
export function buildRuntime(folder) {
  const jlink =
    jdk("jlink") ?? fail("The JDK's jlink is not on the PATH. Set JAVA_HOME to the JDK's folder.");
  run(jlink, [
    "--add-modules",
    modules.join(),
    "--strip-java-debug-attributes",
    "--no-man-pages",
    "--no-header-files",
    "--output",
    folder,
  ]);

  // Linework's class archive builds on the runtime's own, which jlink leaves out.
  run(join(folder, "bin/java"), ["-Xshare:dump", "-Xlog:disable"]);

  // The licences are read-only files and links to them, and a .vsix should hold neither.
  const legal = join(folder, "legal");
  const files = readdirSync(legal, { recursive: true })
    .map((name) => join(legal, name))
    .filter((path) => !lstatSync(path).isDirectory());
  for (const path of files) {
    const text = readFileSync(path);
    rmSync(path, { force: true });
    writeFileSync(path, text);
  }
}
