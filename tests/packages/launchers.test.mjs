import { spawnSync } from "node:child_process";
import { realpathSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { root } from "../../.tasks/programs.mjs";
import { javaArguments } from "../../server/launcher/command.mjs";
import { findJava, usualPlaces } from "../../server/launcher/java.mjs";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";
import { installedJavas } from "./javas.mjs";

const folder = realpathSync(scratchFolder());
const server = join(root, "server");
const { java } = findJava(usualPlaces());
const quiet = {
  JAVA_TOOL_OPTIONS: undefined,
  JDK_JAVA_OPTIONS: undefined,
  _JAVA_OPTIONS: undefined,
};

afterAll(() => removeFolder(folder));
afterEach(() => vi.unstubAllEnvs());

function useVariables(variables) {
  for (const entry of Object.entries({ ...quiet, LINEWORK_CACHE: "", ...variables })) {
    vi.stubEnv(...entry);
  }
}

/** What the real Java makes of the options, without starting Linework. */
function flagsOf(args, program = java) {
  const options = args.slice(0, args.indexOf("-jar"));
  const result = spawnSync(program, [...options, "-XX:+PrintCommandLineFlags", "-version"]);
  expect(result.status, `${result.stderr}`).toBe(0);
  return `${result.stdout}${result.stderr}`;
}

const cases = [
  ["run", {}, "+UseSerialGC"],
  ["lsp", {}, `MaxHeapSize=${2 ** 30} `],
  ["run", { JAVA_TOOL_OPTIONS: "-XX:+UseG1GC" }, "+UseG1GC"],
  ["lsp", { JDK_JAVA_OPTIONS: "-Dx=1 -XX:+UseParallelGC" }, "+UseParallelGC"],
  ["run", { _JAVA_OPTIONS: "-XX:+UseZGC" }, "+UseZGC"],
  ["run", { JAVA_TOOL_OPTIONS: "-XX:+UseContainerSupport -XX:+DisableExplicitGC" }, "+UseSerialGC"],
  ["lsp", { JDK_JAVA_OPTIONS: "-Xmx1500m" }, `MaxHeapSize=${1500 * 2 ** 20} `],
  ["lsp", { JAVA_TOOL_OPTIONS: "-Xmx64m" }, `MaxHeapSize=${64 * 2 ** 20} `],
  ["run", { JAVA_TOOL_OPTIONS: "-XX:MaxRAMPercentage=10" }, "MaxRAMPercentage=10"],
  ["run", { JDK_JAVA_OPTIONS: `@${join(folder, "mine.options")}` }, "+UseParallelGC"],
];
writeFiles(folder, { "mine.options": "-XX:+UseParallelGC\n" });

test.each(cases)("%s with %o gives %s", (command, variables, flag) => {
  useVariables(variables);
  expect(flagsOf(javaArguments([command], { java, server, terminal: false }))).toContain(flag);
});

const heaps = [
  "-Xmx40g",
  "-Xmx64m",
  "-Xmx16m",
  "-Xms2g",
  "-Xmn16m",
  "-XX:MaxRAM=100m",
  "-XX:+UseG1GC",
  "-XX:+UseParallelGC",
  "-XX:+UseZGC",
  `@${join(folder, "small.options")}`,
];
writeFiles(folder, { "small.options": "-Xmx64m\n" });

describe.each(installedJavas())("the Java in %s", (home) => {
  const { java } = findJava([home]);

  test.each(heaps)("gives no warning with %s", (option) => {
    for (const [command, variables, options] of [
      ["run", { JDK_JAVA_OPTIONS: option }, []],
      ["lsp", {}, [option]],
    ]) {
      useVariables(variables);
      const args = javaArguments([command], { java, server, terminal: false, options });
      expect(flagsOf(args, java)).not.toMatch(/warning|error/i);
    }
  });
});

test("Java gets a class archive only while it matches its stamp", () => {
  useVariables({ LINEWORK_CACHE: folder });
  const args = () => javaArguments(["lsp"], { java, server, terminal: false }).join("\n");
  const archive = /-Dlinework.archive=(.*)/.exec(args())[1];
  function isUsed(content, seconds, stamp) {
    writeFileSync(archive, content);
    utimesSync(archive, seconds, seconds);
    writeFileSync(`${archive}.stamp`, stamp);
    return args().includes("SharedArchiveFile");
  }
  expect(isUsed("whole", 60, "jar\n5 60000")).toBe(true);
  expect(isUsed("who", 60, "jar\n5 60000")).toBe(false);
  expect(isUsed("other", 61, "jar\n5 60000")).toBe(false);
  expect(isUsed("whole", 60, "")).toBe(false);
});

test("a collector among the user's arguments is not fatal", () => {
  useVariables({});
  const options = ["-XX:+UseG1GC"];
  expect(flagsOf(javaArguments(["lsp"], { java, server, terminal: false, options }))).toContain(
    "+UseG1GC",
  );
});

test("only a Java that may be 32-bit passes over options that it lacks", () => {
  function fakeJava(architecture) {
    const release = `JAVA_VERSION="17"\nOS_ARCH="${architecture}"\n`;
    writeFiles(join(folder, architecture), { release, "bin/java": "" });
    return join(folder, architecture, "bin/java");
  }
  useVariables({});
  const launch = { server, terminal: false, options: ["-XX:+OnlyOnAnotherMachine"] };
  expect(flagsOf(javaArguments([], { ...launch, java: fakeJava("x86") }))).toContain(
    "+UseSerialGC",
  );
  const { stderr } = spawnSync(java, javaArguments([], { ...launch, java: fakeJava("aarch64") }));
  expect(`${stderr}`).toContain("Unrecognized VM option 'OnlyOnAnotherMachine'");
});
