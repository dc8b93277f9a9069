// Cuts the Java runtime of a platform package from a JDK, which may be for another platform.
import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { fail, jdk, outputOf, run } from "../../.tasks/programs.mjs";
import { javaDownloads } from "../launcher/java.mjs";

/** The modules whose classes the jar names. A test holds this list to what jdeps finds. */
const namedModules = ["java.base", "java.logging", "java.management", "jdk.httpserver"];

/** The modules that Java looks up while it runs, which jdeps cannot see. */
const serviceModules = [
  "jdk.charsets", // `--encoding`
  "jdk.unsupported", // Gson, for a class with no constructor
  "jdk.zipfs", // the course, which is a folder in the jar
];

export const modules = [...namedModules, ...serviceModules];

/** Parts of `java.base` that only a programmer or a Windows shortcut uses. */
const unusedFiles = ["**/bin/keytool*", "**/bin/javaw.exe", "**/jvm.lib", "**/jrt-fs.jar"];

/** VS Code's names for the systems and processors that a JDK's release file names. */
const systems = { Windows: "win32", Darwin: "darwin", Linux: "linux" };
const processors = { x86_64: "x64", amd64: "x64", aarch64: "arm64", arm: "armhf" };

/** The folder of the JDK that builds. */
export function buildingJdk() {
  const java = jdk("java");
  const settings = java && outputOf(java, ["-XshowSettings:properties", "-version"]);
  return settings?.match(/java\.home = (.*)/)?.[1] ?? fail("There is no JDK. Set JAVA_HOME.");
}

/**
 * Reads what an unpacked JDK is for, and ends this process unless a runtime can be cut from it here.
 *
 * @returns {{ home: string, platform: string }} where `platform` is VS Code's, as in `win32-x64`
 */
export function targetJdk(folder) {
  const { home, version, OS_NAME, OS_ARCH, LIBC } = readRelease(folder);
  const system = LIBC === "musl" ? "alpine" : systems[OS_NAME];
  const processor = processors[OS_ARCH];
  if (!system || !processor) fail(`${folder} is for ${OS_NAME} on ${OS_ARCH}, and VS Code is not.`);
  if (process.platform === "win32" && system !== "win32") {
    fail(`Package ${folder} on Linux or macOS: Windows cannot mark its programs as executable.`);
  }
  const builder = readRelease(buildingJdk());
  if (version !== builder.version) {
    fail(
      `${folder} is JDK ${version}, but JDK ${builder.version} builds here, and jlink takes only its own version.\n` +
        `Give a JDK ${builder.version}, or set JAVA_HOME to a JDK ${version} for this computer.`,
    );
  }
  if (home !== builder.home && !existsSync(join(home, "jmods"))) {
    fail(`${folder} has no jmods folder. Some makers offer it as a download of its own.`);
  }
  return { home, platform: `${system}-${processor}` };
}

/** The JDK that a folder is, is the `bin` of, or holds as its only one. */
function findHome(folder) {
  if (!existsSync(folder)) {
    fail(`${folder} does not exist. Name a JDK's folder, in quotes if its path has spaces.`);
  }
  if (!statSync(folder).isDirectory()) {
    fail(`${folder} is a file. Unpack the JDK's .zip or .tar.gz, and name the folder.`);
  }
  const homeAt = (place) =>
    [place, join(place, "Contents/Home")].find((each) => existsSync(join(each, "release")));
  const home = homeAt(basename(folder) === "bin" ? dirname(folder) : folder);
  const homes = home ? [home] : readdirSync(folder).flatMap((n) => homeAt(join(folder, n)) ?? []);
  if (homes.length > 1) fail([`${folder} holds several JDKs. Name one:`, ...homes].join("\n  "));
  return (
    homes[0] ??
    fail(
      `${folder} is not the folder of an unpacked JDK, which has a file named "release".\n` +
        `Get one for your pupils' system from ${javaDownloads}, as a .zip or .tar.gz.`,
    )
  );
}

function readRelease(folder) {
  const home = findHome(folder);
  const fields = readFileSync(join(home, "release"), "utf8").matchAll(/^(\w+)="(.*)"/gm);
  const release = Object.fromEntries([...fields].map(([, name, value]) => [name, value]));
  return { ...release, home, version: parseInt(release.JAVA_VERSION) };
}

/** Writes a runtime with only the modules that the jar needs. */
export function buildRuntime(folder, { home }) {
  const jlink = join(buildingJdk(), "bin/jlink");
  const jmods = join(home, "jmods");
  run(jlink, [
    // From 24 on, a JDK may come without jmods, and then links from its own runtime.
    ...(existsSync(jmods) ? ["--module-path", jmods] : []),
    `--add-modules=${modules.join()}`,
    `--exclude-files=${unusedFiles.join()}`,
    `--compress=${readRelease(home).version >= 21 ? "zip-9" : "2"}`,
    "--strip-java-debug-attributes",
    "--no-man-pages",
    "--no-header-files",
    "--output",
    folder,
  ]);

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
