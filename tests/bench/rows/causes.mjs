import { join } from "node:path";
import { writeFiles } from "../../support/scratch.mjs";
import { linework, run } from "../commands.mjs";
import { line, sampleInTurn } from "../measure.mjs";

const flake = (rule) => `gram flake = {
    alphabet: [F, l, r], init: 'F r r F r r F',
    rules: { 'F' -> '${rule}', 'F' -> move(1), 'l' -> lturn(60), 'r' -> rturn(60) }
}
main() { draw(flake, 3); }`;

export async function* causes(folder) {
  const cwd = join(folder, "causes");
  writeFiles(cwd, {
    "wrong.frac": flake("F l F r l F l F"),
    "wrong.target.frac": flake("F l F r r F l F"),
  });
  const timed = (words) => () =>
    run([linework, "compare", ...words], { cwd, status: 1 }).milliseconds;

  const both = [timed(["wrong.frac"]), timed(["wrong.frac", "--no-causes"])];
  const [searched, plain] = await sampleInTurn(5, both, 1);
  yield line("`compare` that finds a cause", searched, "`--no-causes`", plain);
}
