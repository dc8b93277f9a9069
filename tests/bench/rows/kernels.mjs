import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { agree, linework, run } from "../commands.mjs";
import { faster, line, median, sample, sampleInTurn, within } from "../measure.mjs";

const sources = join(import.meta.dirname, "../kernels");

/** CPython does this fraction of the rounds, and its time is scaled up. */
const PYTHON_SHARE = 20;

const jobs = [
  { title: "recursion", file: "recursion.ff3d", rounds: 1000 },
  { title: "integer loop", file: "integers.frac", rounds: 1000 },
  { title: "trigonometric drawing loop", file: "trigonometry.ff", rounds: 1000 },
  { title: "layer transforms", file: "layers.cv", rounds: 1000 },
];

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
    const python = (count) => run(["python3", join(sources, `${name}.py`), String(count)]);
    agree(title, ours(3).printed, c(3).printed);
    agree(title, ours(3).printed, python(3).printed);

    const measures = [
      await work(ours, rounds, 1),
      await work(c, rounds, 1),
      await work(python, rounds, PYTHON_SHARE),
    ];
    const [inLinework, inC, inPython] = await sampleInTurn(3, measures);
    yield line(title, inLinework, "C", inC, within(2));
    yield line(title, inLinework, "CPython", inPython, faster(10));
  }
}

/** Measures a program's rounds, less what it takes to start it and do none. */
async function work(program, rounds, share) {
  const idle = median(await sample(3, () => program(0).milliseconds));
  return () => (program(rounds / share).milliseconds - idle) * share;
}
