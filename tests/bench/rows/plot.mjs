import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../support/programs.mjs";
import { linework, run } from "../commands.mjs";
import { line, sampleInTurn } from "../measure.mjs";
import { dragon } from "../programs.mjs";

const million = {
  "a dragon": ["plot.frac", dragon("draw(dragon, 20)")],
  "scattered lines": [
    "plot.cv",
    `int main() { int i; int x; int y;
      for (i = 0; i < 1000000; i++) {
        x = random(1430); y = random(890); draw([lineXY(x, y, x + random(9), y + random(9))]);
      } }`,
  ],
};

export async function* plot(cwd) {
  const render = (file, out, ...flags) =>
    run([linework, "render", file, "-o", out, "--format", "svg", ...flags], { cwd });
  for (const [name, [file, text]] of Object.entries(million)) {
    writeFileSync(join(cwd, file), text);
    const [ours, plain] = await sampleInTurn(3, [
      () => render(file, "plot.svg", "--paper", "a3").milliseconds,
      () => render(file, "plain.svg").milliseconds,
    ]);
    yield line(`plot of 1,000,000 strokes: ${name}`, ours, "their plain SVG", plain);
  }

  let [ours, theirs] = [0, 0];
  const examples = readdirSync(join(root, "examples"), { recursive: true });
  for (const file of examples.filter((name) => /\.(ff|ff3d|frac|cv)$/.test(name))) {
    const svg = render(join(root, "examples", file), "-", "--paper", "a4").printed;
    for (const paths of svg.split("<g ").slice(1).map(endsOfPaths)) {
      ours += travel(paths);
      theirs += travel(sortedByNearestEnd(paths));
    }
  }
  const work = "pen-up travel of the examples on A4";
  yield line(work, [ours], "nearest-end sorting", [theirs], "mm");
}

function endsOfPaths(layer) {
  return [...layer.matchAll(/ d="([^"]*)"/g)].map(([, data]) => {
    const numbers = data.match(/[\d.]+/g).map(Number);
    return [numbers.slice(0, 2), numbers.slice(-2)];
  });
}

const distance = ([x1, y1], [x2, y2]) => Math.hypot(x2 - x1, y2 - y1);

const travel = (paths) =>
  paths.slice(1).reduce((sum, [start], i) => sum + distance(paths[i][1], start), 0);

/** As vpype and saxi sort by default: the next path is the one with the nearest end. */
function sortedByNearestEnd([first, ...left]) {
  const sorted = [first];
  while (left.length > 0) {
    const distances = left.flat().map((end) => distance(sorted.at(-1)[1], end));
    const nearest = distances.indexOf(Math.min(...distances));
    const [path] = left.splice(nearest >> 1, 1);
    sorted.push(nearest % 2 ? path.toReversed() : path);
  }
  return sorted;
}
