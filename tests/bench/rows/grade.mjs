import { join } from "node:path";
import { writeFiles } from "../../support/scratch.mjs";
import { linework, run } from "../commands.mjs";
import { line, onceIn, sampleInTurn } from "../measure.mjs";

/** Each makes a program that is right for a slip of 0. */
const exercises = {
  "stairs.ff": (slip) =>
    `steps = ${8 + slip}\nwhile steps > 0 {\n0.1 on [1, 0]\n0.1 on [0, 1]\nsteps = steps - 1\n}\n`,
  "ring.cv": (slip) => `int main() { draw(circle(${200 + 20 * slip}, (720, 450))); }\n`,
  "hello.str": (slip) => `main(^) -> ^ { write("Hello${"!".repeat(slip)}"); }\n`,
};

/** A third of the programs are wrong, and no two are identical. */
function classOf(size) {
  return Array.from({ length: size }, (_, pupil) =>
    Object.entries(exercises).map(([name, program], exercise) => [
      `${size}/pupil ${pupil}/${name}`,
      `${" ".repeat(pupil)}\n${program((pupil + exercise) % 3 === 0 ? 1 + (pupil % 4) : 0)}`,
    ]),
  ).flat();
}

export async function* grade(folder) {
  const cwd = join(folder, "grade");
  const targets = Object.entries(exercises).map(([name, program]) => [
    `mine/${name.replace(".", ".target.")}`,
    program(0),
  ]);
  writeFiles(cwd, Object.fromEntries([...targets, ...classOf(30), ...classOf(300)]));
  const timed = (words) => () =>
    run([linework, ...words, "--exercises", "mine"], { cwd }).milliseconds;

  const [large, usual, one] = await sampleInTurn(3, [
    onceIn(3, timed(["grade", "300", "-o", "out300"])),
    timed(["grade", "30", "-o", "out30"]),
    timed(["compare", "30/pupil 1/stairs.ff"]),
  ]);
  yield line("`grade` of 30 pupils with 3 exercises", usual, "`compare` of one program", one);
  yield line("`grade` of 300 pupils", large, "30 pupils", usual);
}
