import { join } from "node:path";
import { writeFiles } from "../../support/scratch.mjs";
import { linework, run } from "../commands.mjs";
import { line, sampleInTurn } from "../measure.mjs";

const square = (mark) => `x = ${mark}\n1 on [0, 1]\n1 on [1, 0]\n1 on [0, -1]\n1 on [-1, 0]\n`;

/** Four curves of 4^depth lines around a square. The two ways round share no order or direction. */
const island = (depth, start, turn) => `gram island = {
    alphabet: [F, start, l, r, corner], init: 'start F corner F corner F corner F',
    rules: { 'F' -> 'F l F r r F l F', 'F' -> move(1), 'start' -> lturn(${start}),
        'l' -> lturn(${turn * 80}), 'r' -> rturn(${turn * 80}), 'corner' -> lturn(${turn * 90}) }
}
main() { draw(island, ${depth}); }`;

export async function* compare(folder) {
  const cwd = join(folder, "compare");
  writeFiles(cwd, {
    ...Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`class/${i}.ff`, square(i)])),
    "square.trace": "line 0 0 1 0\nline 1 0 1 1\nline 1 1 0 1\nline 0 1 0 0\n",
    "large.frac": island(9, 0, 1),
    "large.target.frac": island(9, 90, -1),
    "small.frac": island(7, 0, 1),
    "small.target.frac": island(7, 90, -1),
  });
  const timed = (words, status) => () =>
    run([linework, "compare", ...words.split(" ")], { cwd, status }).milliseconds;

  const [large, small] = await sampleInTurn(5, [timed("large.frac"), timed("small.frac")], 1);
  yield line("`compare` of 1,048,576 strokes", large, "65,536 strokes", small);

  const graded = ["class", "class/0.ff"].map((path) => timed(`${path} --target square.trace`));
  const [hundred, one] = await sampleInTurn(10, graded, 1);
  yield line("`compare` of 100 small programs", hundred, "one of them", one);
}
