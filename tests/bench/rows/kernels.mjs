import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { agree, linework, python, run } from "../commands.mjs";
import { lessStarting, line, onceIn, sampleInTurn } from "../measure.mjs";

const sources = join(import.meta.dirname, "../kernels");

/** CPython does this fraction of the rounds, and its time is scaled up. */
const PYTHON_SHARE = 20;

const jobs = [
  { title: "recursion", file: "recursion.ff3d", rounds: 300 },
  { title: "integer loop", file: "integers.frac", rounds: 400 },
  { title: "trigonometric drawing loop", file: "trigonometry.ff", rounds: 1200 },
  { title: "layer transforms", file: "layers.cv", rounds: 600 },
];

/** Linework's figures include the time that Java takes to notice the hot code and compile it. */
export async function* kernels(folder) {
  for (const { title, file, rounds } of jobs) {
    const name = file.split(".")[0];
    run(["gcc", "-O2", "-fwrapv", join(sources, `${name}.c`), "-o", join(folder, name), "-lm"]);
    const ours = (count) => {
      writeFileSync(
        join(folder, file),
        readFileSync(join(sources, file), "utf8").replace(/(?<=rounds = )\d+/, count),
      );
      return run([linework, "run", file], { cwd: folder });
    };
    const c = (count) => run([join(folder, name), String(count)]);
    const cpython = (count) => run([python, join(sources, `${name}.py`), String(count)]);
    const expected = ours(3).printed || endOfDrawing(folder, file);
    for (const peer of [c, cpython]) agree(title, rounded(expected), rounded(peer(3).printed));

    const [inLinework, inC, inPython] = lessStarting(
      await sampleInTurn(5, [
        ...busyAndIdle(ours, rounds),
        ...busyAndIdle(c, rounds),
        ...busyAndIdle(cpython, rounds / PYTHON_SHARE).map((measure) => onceIn(2, measure)),
      ]),
    );
    yield line(title, inLinework, "C", inC);
    yield line(
      title,
      inLinework,
      "CPython",
      inPython.map((ms) => ms * PYTHON_SHARE),
    );
  }
}

/** Firefly prints nothing, so its result is where the last line ends. */
function endOfDrawing(folder, file) {
  run([linework, "render", file, "-o", "kernel.trace"], { cwd: folder });
  return readFileSync(join(folder, "kernel.trace"), "utf8").split(" ").slice(-2).join(" ");
}

/** Some numbers, less the digits in which 32-bit and 64-bit floats differ. */
function rounded(numbers) {
  return numbers
    .match(/\S+/g)
    .map((number) => Number(number).toFixed(2))
    .join(" ");
}

/** Measures a program with its rounds, and with none. */
function busyAndIdle(program, rounds) {
  return [() => program(rounds).milliseconds, () => program(0).milliseconds];
}
