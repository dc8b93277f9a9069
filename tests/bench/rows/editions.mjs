import { join } from "node:path";
import { root } from "../../support/programs.mjs";
import { linework, run } from "../commands.mjs";
import { line, sampleInTurn } from "../measure.mjs";

export async function* editions(cwd) {
  const program = join(root, "examples/curve/hills.cv");
  for (const format of ["svg", "png"]) {
    const render = (seeds) => () =>
      run([linework, "render", program, "--seed", seeds, "-o", `hills-{seed}.${format}`], { cwd })
        .milliseconds;
    const [ten, one] = await sampleInTurn(11, [render("1..10"), render("1")]);
    yield line(`ten seeds of \`hills.cv\` as ${format.toUpperCase()}`, ten, "one seed", one);
  }
}
