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

/** A random walk in space, and scattered circles. Skipping a random number gives another drawing. */
const walk = (skip) => `int main() {
    repeat ${skip} { float skipped = random(); }
    repeat 100000 { forward(1.0); rotate("left", 360.0 * random()); rotate("up", 360.0 * random()); }
    return 0;
}`;

const circles = (skip) => `int main() {
    int i;
    for (i = 0; i < ${skip}; i++) random(2);
    for (i = 0; i < 100000; i++) draw(circle(5 + random(40), (random(1440), random(900))));
}`;

export async function* compare(folder) {
  const cwd = join(folder, "compare");
  writeFiles(cwd, {
    ...Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`class/${i}.ff`, square(i)])),
    "square.trace": "line 0 0 1 0\nline 1 0 1 1\nline 1 1 0 1\nline 0 1 0 0\n",
    "island.frac": island(9, 0, 1),
    "island.target.frac": island(9, 90, -1),
    "walk.ff3d": walk(1),
    "walk.target.ff3d": walk(0),
    "circles.cv": circles(1),
    "circles.target.cv": circles(0),
  });
  const timed = (words, status) => () =>
    run([linework, ...words.split(" ")], { cwd, status }).milliseconds;

  // A gram's PNG would walk only the lines that its pixels need.
  for (const [file, work, image, status, samples] of [
    ["island.frac", "1,048,576 matching strokes", "out.svg", 0, 3],
    ["walk.ff3d", "100,000 different strokes in space", "out.png", 1, 3],
    ["circles.cv", "100,000 different circles", "out.png", 1, 1],
  ]) {
    const both = [
      timed(`compare ${file} --no-causes`, status),
      timed(`render ${file} -o ${image}`),
    ];
    const [compared, rendered] = await sampleInTurn(samples, both, 0);
    yield line(`\`compare\` of ${work}`, compared, "rendering them", rendered);
  }

  const graded = ["class", "class/0.ff"].map((path) =>
    timed(`compare ${path} --target square.trace`),
  );
  const [hundred, one] = await sampleInTurn(3, graded, 1);
  yield line("`compare` of 100 small programs", hundred, "one of them", one);
}
