import { spawnSync } from "node:child_process";
import { closeSync, openSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { root } from "../support/programs.mjs";

export const linework = join(root, "server/bin/linework");

/** Runs a command to its end, and gives the milliseconds that it took and what it printed. */
export function run([program, ...words], { cwd, input, output } = {}) {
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
  if (done.status !== 0) throw new Error(`${program} ${words.join(" ")} failed:\n${done.stderr}`);
  return { milliseconds, printed: done.stdout };
}

/** Has the command make its class archive, as it does on first use, in a cache of the benchmark's own. */
export async function warmCommand(folder) {
  const cache = join(folder, "cache");
  process.env.LINEWORK_CACHE = cache;
  writeFileSync(join(folder, "first.ff"), "0.5 on [1, 0]\n");
  run([linework, "run", "first.ff"], { cwd: folder });
  for (let waited = 0; waited < 120; waited++) {
    await sleep(500);
    if (readdirSync(folder, { recursive: true }).some((name) => name.endsWith(".jsa")))
      return sleep(1000);
  }
  throw new Error("The command made no class archive.");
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
