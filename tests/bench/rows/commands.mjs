import { join } from "node:path";
import { writeFiles } from "../../support/scratch.mjs";
import { linework, run } from "../commands.mjs";
import { line, sampleInTurn } from "../measure.mjs";

const corner = "1 on [1, 0]\n1 on [0, 1]\n";

/** The first is the peer. A last word that ends in a dash names a new folder in each round. */
const lines = [
  "check class/Ann/corner.ff",
  "run class/Ann/corner.ff",
  "render class/Ann/corner.ff -o corner.svg",
  "fmt --check class/Ann/corner.ff",
  "compile class/Ann/corner.ff -o corner.cpp",
  "compare class/Ann/corner.ff --exercises mine",
  "grade class --exercises mine -o grades-",
  "exercises course-",
  "exercises --from mine handout-",
];

export async function* commands(folder) {
  const cwd = join(folder, "commands");
  writeFiles(cwd, { "mine/corner.target.ff": corner, "class/Ann/corner.ff": corner });
  const timed = (words) => (round) =>
    run([linework, ...words.replace(/-$/, round).split(" ")], { cwd }).milliseconds;

  const [check, ...others] = await sampleInTurn(5, lines.map(timed));
  for (const [i, times] of others.entries()) {
    const name = lines[i + 1].match(/^\w+( --from)?/)[0];
    yield line(`\`${name}\` on a small input`, times, "`check`", check);
  }
}
