#!/usr/bin/env node
// The npm package's `linework` command. Unlike bin/linework, it also runs on Windows.
import { spawn } from "node:child_process";
import { constants } from "node:os";
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";
import { javaArguments, javaEnvironment } from "./command.mjs";
import { findJava, javaDownloads, usualPlaces } from "./java.mjs";

const { java, problem } = findJava(usualPlaces());
if (!java) {
  fail(
    `${problem}\nGet it from ${javaDownloads} or your package manager, or set JAVA_HOME to its folder.`,
  );
}

const server = fileURLToPath(new URL("..", import.meta.url));
const args = javaArguments(process.argv.slice(2), { java, server, terminal: isatty(2) });
const child = spawn(java, args, {
  stdio: "inherit",
  env: { ...process.env, ...javaEnvironment() },
});

child.on("error", (error) => fail(`${java} could not be started: ${error.message}`));
child.on("exit", (status, signal) => process.exit(status ?? 128 + constants.signals[signal]));
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  // Windows tells Java of Ctrl+C itself, and there `kill` would give it no time to tidy up.
  process.on(
    signal,
    () => (signal === "SIGINT" && process.platform === "win32") || child.kill(signal),
  );
}

function fail(message) {
  console.error(`linework: ${message}`);
  process.exit(2);
}
