// What Linework makes of a sample of the conformance cases. It is taken on both systems.
import { spawn, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../.tasks/programs.mjs";
import { Server } from "./server.mjs";

const cases = join(root, "tests/conformance");

/** One case in so many is taken. */
const STEP = 4;

/** Each drawing is saved in the next of these formats. */
const formats = ["trace", "svg", "png", "trace", "gif", "html"];

/** This writes binary data to standard output. */
const command = ["render", "curve/colour.cv", "--format", "png", "-o", "-"];

/** The results by name. One language server does most of the work, as each process is costly. */
export async function takeSample(launcher, variables) {
  // For so short a job, the optimising compiler only costs time.
  const env = { ...variables, JAVA_TOOL_OPTIONS: "-XX:TieredStopAtLevel=1" };
  const sample = {};
  const server = await Server.start(spawn(process.execPath, [launcher, "lsp"], { env }));
  for (const [index, name] of chosenCases().entries()) {
    const uri = `untitled:${name}`;
    const diagnostics = await server.open(uri, readFileSync(join(cases, name), "utf8"));
    const format = name.endsWith(".str") ? "html" : formats[index % formats.length];
    const request = { uri, format, duration: 200, size: { width: 120, height: 90 } };
    const result = await server.command("linework.render", request).catch(({ message }) => message);
    sample[name] = { diagnostics, result };
  }
  await server.end();

  const options = { cwd: cases, env, encoding: "latin1" };
  const { status, stdout } = spawnSync(process.execPath, [launcher, ...command], options);
  return { ...sample, piped: { status, stdout } };
}

function chosenCases() {
  return readdirSync(cases, { recursive: true })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => /\.(ff|ff3d|frac|cv|str)$/.test(name))
    .sort()
    .filter((_, index) => index % STEP === 0);
}
