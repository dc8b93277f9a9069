import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { jdk, outputOf, root } from "../../.tasks/programs.mjs";
import { jar } from "../../server/scripts/build.mjs";
import { modules } from "../../server/scripts/runtime.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");
const manifest = JSON.parse(read("vscode-extension/package.json"));

test("the server, the extension and the npm package have one version", () => {
  const { version } = JSON.parse(read("package.json"));
  expect(manifest.version).toBe(version);
  expect(/<version>(.*)<\/version>/.exec(read("server/pom.xml"))[1]).toBe(version);
});

test("the notices name every library in the jar", () => {
  const listed = read("server/THIRD-PARTY-NOTICES.txt").match(/(?<=\()[a-z0-9.]{5,}(?=\))/g);
  const classes = outputOf(jdk("jar"), ["--list", "--file", jar]).match(/^(?!META-INF).*\.class/gm);
  const known = ["linework", ...listed].map((name) => `${name.replaceAll(".", "/")}/`);
  expect(classes.filter((name) => !known.some((start) => name.startsWith(start)))).toEqual([]);
});

test("the extension's notices hold the licences of its npm packages", () => {
  expect(read("vscode-extension/dist/THIRD-PARTY-NOTICES.txt")).toMatch(
    /holds vscode-languageclient [^]*?Permission is hereby granted/,
  );
});

test("the bundled runtime has every module that the jar uses", () => {
  // Gson does without java.sql, and of JLine only the widths of characters are used.
  const classes = "(?!com.google.gson.internal.sql|org.jline.(?!utils.WCWidth)).*";
  const options = ["--print-module-deps", "--ignore-missing-deps", "-include", classes];
  const used = outputOf(jdk("jdeps"), [...options, jar]);
  expect(modules).toEqual(expect.arrayContaining(/^java\.base.*/m.exec(used)[0].trim().split(",")));
});

test("the lock file records no download address", () => {
  expect(read("package-lock.json")).not.toContain('"resolved"');
});

test("the manual names each command and setting of the extension", () => {
  const { commands, configuration } = manifest.contributes;
  const names = [
    ...commands.map(({ command }) => command),
    ...Object.keys(configuration.properties),
  ];
  expect(names.filter((name) => !read("docs/vscode.md").includes(`\`${name}\``))).toEqual([]);
});
