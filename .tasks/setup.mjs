// Makes a fresh clone ready to build.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, find, jdk, npm, outputOf, root } from "./programs.mjs";

/** Checks the tools, then installs the npm packages if they are out of date. */
export function setUp() {
  checkTools();
  installPackages();
}

/** Names every missing tool at once. */
export function checkTools() {
  const missing = [nodeProblem(), jdkProblem(), mavenProblem()].filter(Boolean);
  if (missing.length > 0) fail(["Linework cannot be built yet:", ...missing].join("\n  - "));
}

function nodeProblem() {
  if (parseInt(process.versions.node) >= 20) return undefined;
  return `Node ${process.versions.node} is too old. Get Node 20 or newer from https://nodejs.org`;
}

function jdkProblem() {
  const advice = "Get JDK 17 or newer from https://adoptium.net";
  const javac = jdk("javac");
  const version = javac && outputOf(javac, ["-version"])?.match(/javac (?:1\.)?(\d+)/)?.[1];
  if (version) return Number(version) >= 17 ? undefined : `JDK ${version} is too old. ${advice}`;
  const home = process.env.JAVA_HOME;
  return `There is no JDK (javac) ${home ? `in JAVA_HOME, ${home}` : "on the PATH"}. ${advice}`;
}

function mavenProblem() {
  if (find("mvn")) return undefined;
  return "Maven (mvn) is not on the PATH. Get it from https://maven.apache.org/install.html";
}

function installPackages() {
  const lock = readFileSync(join(root, "package-lock.json"), "utf8");
  const installed = join(root, "node_modules/.installed-lock.json");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lock) return;
  console.log("Installing npm packages");
  npm(["ci", "--ignore-scripts", "--include=dev", "--global=false", "--loglevel=error"]);
  writeFileSync(installed, lock);
}
