#!/usr/bin/env node
// The `linework` command. It finds Java, starts the jar, and passes signals and the exit status on.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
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
const jar = join(server, "target/linework.jar");
if (!existsSync(jar)) fail(`${jar} is missing. Run \`npm run build\` first.`);

const words = process.argv.slice(2);
// Java watches this process, and ends if it is killed outright.
const options = [`-Dlinework.launcher=${process.pid}`];
const child = spawn(java, javaArguments(words, { java, server, terminal: isatty(2), options }), {
  stdio: descriptorsFor(words),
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

/** Node passes on only the descriptors that it is told to, and a shell's `<(…)` names another. */
function descriptorsFor(words) {
  const named = words.flatMap(
    (word) => /\/(?:dev|proc\/self)\/fd\/(\d{1,4})$/.exec(word)?.[1] ?? [],
  );
  const passed = [0, 1, 2, ...named.filter((fd) => existsSync(`/dev/fd/${fd}`)).map(Number)];
  const length = Math.max(...passed) + 1;
  return Array.from({ length }, (_, fd) => (passed.includes(fd) ? fd : "ignore"));
}

function fail(message) {
  console.error(`linework: ${message}`);
  process.exit(2);
}
