import { chmodSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { javaArguments } from "../../server/launcher/command.mjs";
import { findJava } from "../../server/launcher/java.mjs";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";

const folder = scratchFolder();
afterAll(() => removeFolder(folder));

const program = process.platform === "win32" ? "java.exe" : "java";

function javaHome(name, version) {
  const home = join(folder, name);
  writeFiles(home, {
    [`bin/${program}`]: "",
    release: `IMPLEMENTOR="x"\nJAVA_VERSION="${version}"\n`,
  });
  return { home, java: join(home, "bin", program) };
}

const eight = javaHome("jdk 8", "1.8.0_402");
const seventeen = javaHome("jdk 17", "17.0.9");
const early = javaHome("jdk 26", "26-ea");

test("takes the first Java that is new enough", () => {
  expect(findJava(["", join(folder, "none"), eight.home, early.home, seventeen.home])).toEqual({
    java: early.java,
  });
});

test.each([
  ["its home", seventeen.home],
  ["its bin folder", join(seventeen.home, "bin")],
  ["the program", seventeen.java],
  ["a path pasted in quotes", ` "${seventeen.home}" `],
])("finds Java from %s", (_, place) => {
  expect(findJava([place])).toEqual({ java: seventeen.java });
});

test("finds Java inside a macOS bundle", () => {
  const { java } = javaHome("temurin.jdk/Contents/Home", "21");
  expect(findJava([join(folder, "temurin.jdk")])).toEqual({ java });
});

test("names a Java that is too old", () => {
  expect(findJava([eight.home]).problem).toBe(
    `Linework needs Java 17 or newer, but ${eight.java} is Java 8.`,
  );
});

test("does not let the current folder choose the program", () => {
  expect(findJava([relative(".", seventeen.home)]).problem).toContain("found none");
});

describe.skipIf(process.platform === "win32")("on Unix", () => {
  test("reads the version through a link", () => {
    symlinkSync(seventeen.java, join(folder, "java"));
    expect(findJava([folder])).toEqual({ java: join(folder, "java") });
  });

  test("asks a version manager's shim, which has no release file", () => {
    const java = join(folder, "manager/shims/java");
    writeFiles(folder, {
      "manager/shims/java": "#!/bin/sh\necho 'openjdk version \"21.0.2\"' >&2\n",
    });
    chmodSync(java, 0o755);
    expect(findJava([java])).toEqual({ java });
  });
});

test("the user's options come after ours, so that they win", () => {
  const args = javaArguments(["lsp"], {
    java: seventeen.java,
    server: folder,
    terminal: false,
    options: ["-Xmx4g"],
  });
  expect(args).toContain(`@${join(folder, "bin/lsp.options")}`);
  expect(args.slice(-4)).toEqual(["-Xmx4g", "-jar", join(folder, "target/linework.jar"), "lsp"]);
});
