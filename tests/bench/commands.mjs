import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/programs.mjs";

export const linework = join(root, "server/bin/linework");

/** A system's own Python is tuned by profile. One from pyenv is slower, and starts through a script. */
export const python = existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3";

// This would make Python write each line by itself.
delete process.env.PYTHONUNBUFFERED;

/** Runs a command to its end, and gives the milliseconds that it took and what it printed. */
export function run([program, ...words], { cwd, input, output, status = 0 } = {}) {
  const streams = [
    input ? openSync(input, "r") : "ignore",
    output ? openSync(output, "w") : "pipe",
    "pipe",
  ];
  const began = performance.now();
  const done = spawnSync(program, words, {
    cwd,
    stdio: streams,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const milliseconds = performance.now() - began;
  streams.filter(Number.isInteger).forEach((stream) => closeSync(stream));
  if (done.error) throw new Error(`The benchmark needs ${program}: ${done.error.message}`);
  if (done.status !== status)
    throw new Error(`${program} ${words.join(" ")} failed:\n${done.stderr}`);
  return { milliseconds, printed: done.stdout, errors: done.stderr };
}

/** Has the command make its class archive, as it does on first use, in a cache of the benchmark's own. */
export function warmCommand(folder) {
  process.env.LINEWORK_CACHE = join(folder, "cache");
  run([linework, "warm-up"]);
}

/** The time to build and run a program as C++, as the original tools did, with no optimisation. */
export function buildAndRun(folder, file) {
  run([linework, "compile", file, "-o", "native.cpp"], { cwd: folder });
  const libraries = file.endsWith(".str") ? ["-lpcre2-8"] : [];
  return () =>
    run(["g++", "-std=c++17", "-pthread", "native.cpp", "-o", "native", ...libraries], {
      cwd: folder,
    }).milliseconds + run([join(folder, "native")], { cwd: folder }).milliseconds;
}

/** Stops the benchmark where a peer did other work than Linework. */
export function agree(what, ours, theirs) {
  if (ours !== theirs)
    throw new Error(
      `${what}: Linework gave ${ours.slice(0, 80)}, but its peer ${theirs.slice(0, 80)}`,
    );
}
