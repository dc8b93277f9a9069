import assert from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Adapter } from "../../debug/adapter.mjs";
import { linework, run } from "../commands.mjs";
import { lessStarting, line, sample, sampleInTurn, time } from "../measure.mjs";

const kernels = [
  { title: "recursion", file: "recursion.ff3d", rounds: 100 },
  { title: "integer loop", file: "integers.frac", rounds: 200 },
  { title: "trigonometric drawing loop", file: "trigonometry.ff", rounds: 1200 },
  { title: "layer transforms", file: "layers.cv", rounds: 600 },
];

/** Each round is three steps, so its last line is step 1,000,000. */
const MILLION =
  "i = 0\nwhile i < 333332 {\n  0.001 on [cos(i), sin(i)]\n  i = i + 1\n}\ni = 0\ni = 1\n";

/** Lines 5 to 10 each make the same long call. */
const CALLS = `int fib(int n) {
  if (n < 2) { return n; } else { return fib(n - 1) + fib(n - 2); }
}
int main() {
${"  print(fib(33));\n".repeat(6)}  return 0;
}
`;

export async function* debugging(folder) {
  for (const kernel of kernels) yield await toBreakpoint(folder, kernel);

  const pairs = await sample(3, () =>
    session(folder, "million.ff", MILLION, 7, async (dap) => [
      await time(() => dap.go("configurationDone")),
      await time(() => dap.go("stepBack")),
    ]),
  );
  const [forward, back] = [0, 1].map((which) => pairs.map((pair) => pair[which]));
  yield line("step back from step 1,000,000", back, "running to it", forward);

  const [toCall, overCall] = await session(folder, "calls.ff3d", CALLS, 5, async (dap) => {
    await dap.go("configurationDone");
    const step = () => time(() => dap.go("next"));
    const steps = await sample(3, step);
    await dap.breakAt(9, 10, 11);
    return [await sample(3, () => time(() => dap.go("continue"))), steps];
  });
  yield line("stepping over a long call", overCall, "running past it", toCall);
}

/** The breakpoint is on the last statement. The Firefly kernel ends in its loop, so it gets one. */
async function toBreakpoint(folder, { title, file, rounds }) {
  const source = readFileSync(join(import.meta.dirname, "../kernels", file), "utf8").trimEnd();
  const isScript = file.endsWith(".ff");
  const whole = isScript ? `${source}\nrounds = 0` : source;
  const last = whole.split("\n").length - (isScript ? 0 : 1);
  const text = (count) => whole.replace(/(?<=rounds = )\d+/, count);
  const debugged = (count) => () =>
    session(folder, file, text(count), last, (dap) =>
      time(async () => assert.equal(await dap.go("configurationDone"), `breakpoint ${last}`)),
    );
  // This runs the file that the session before it has saved.
  const ordinary = () => run([linework, "run", file], { cwd: folder }).milliseconds;
  const [busy, plainBusy, idle, plainIdle] = await sampleInTurn(3, [
    debugged(rounds),
    ordinary,
    debugged(0),
    ordinary,
  ]);
  const [ours, theirs] = lessStarting([busy, idle, plainBusy, plainIdle]);
  return line(`running to a breakpoint, ${title}`, ours, "an ordinary run", theirs);
}

async function session(folder, file, text, breakpoint, measure) {
  // With the JIT that users have, and that the ordinary run has.
  const dap = new Adapter(folder, [], {});
  await dap.load(file, text);
  await dap.breakAt(breakpoint);
  return measure(dap).finally(() => dap.end());
}
