import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../support/programs.mjs";
import { writeFiles } from "../../support/scratch.mjs";
import { linework, run } from "../commands.mjs";
import { line, sampleInTurn } from "../measure.mjs";

const flake = (rule) => `gram flake = {
    alphabet: [F, l, r], init: 'F r r F r r F',
    rules: { 'F' -> '${rule}', 'F' -> move(1), 'l' -> lturn(60), 'r' -> rturn(60) }
}
main() { draw(flake, 3); }`;

const drafts = {
  "flake.frac": "finds a cause",
  "course/16-rolling.cv": "finds none, for a starter",
  "silk.cv": "finds one in an endless animation",
};

export async function* causes(folder) {
  const cwd = join(folder, "causes");
  const silk = readFileSync(join(root, "examples/curve/silk.cv"), "utf8");
  writeFiles(cwd, {
    "flake.frac": flake("F l F r l F l F"),
    "flake.target.frac": flake("F l F r r F l F"),
    "silk.cv": silk.replace("450, 520", "450, 523"),
    "silk.target.cv": silk,
  });
  run([linework, "exercises", "course"], { cwd });
  const timed = (words) => () =>
    run([linework, "compare", ...words], { cwd, status: 1 }).milliseconds;

  for (const [file, outcome] of Object.entries(drafts)) {
    const [searched, plain] = await sampleInTurn(3, [timed([file]), timed([file, "--no-causes"])]);
    yield line(`\`compare\` that ${outcome}`, searched, "`--no-causes`", plain);
  }
}
