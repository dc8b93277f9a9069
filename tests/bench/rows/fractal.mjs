import assert from "node:assert";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Client, lineworkServer } from "../client.mjs";
import { agree, linework, run } from "../commands.mjs";
import { line, sample, sampleInTurn, time } from "../measure.mjs";
import { dragon } from "../programs.mjs";
import { timeEdits } from "./preview.mjs";

const kernels = join(import.meta.dirname, "../kernels");
const step = { number: /(?<=move\()\d+/, value: (edit) => String(edit + 2) };

export async function* fractal(folder) {
  const program = join(folder, "dragon");
  run(["gcc", "-O2", join(kernels, "dragon.c"), "-o", program, "-lm"]);
  const client = await Client.start(lineworkServer());
  const open = (depth) => client.open("dragon.frac", "frac", dragon(`draw(dragon, ${depth})`));
  await open(20);
  const { strokeCount } = await client.preview();
  agree("the dragon's lines", String(strokeCount), run([program, "20"]).printed.split(" ")[0]);

  const edits = await timeEdits(client, step, 30, 30);
  const theirs = await sample(30, () => run([program, "20"]).milliseconds);
  yield line("edit to picture, dragon of depth 20", edits, "C, into an array", theirs);
  const moves = await timeMoves(client);
  for (const depth of [40, 200]) {
    await open(depth);
    yield line(
      `edit to picture, depth ${depth}`,
      await timeEdits(client, step, 30, 30),
      "depth 20",
      edits,
    );
    yield line(`zoom or pan, depth ${depth}`, await timeMoves(client), "depth 20", moves);
  }
  await client.stop();
}

/** Zooms from the whole dragon toward its start, 1.1 times a step and a little aside. */
async function timeMoves(client) {
  const { fit } = await client.preview();
  async function timeMove(move) {
    const share = 1.1 ** -(move % 10);
    const target = { x: fit.x * share + move, y: fit.y * share, height: fit.height * share };
    return time(async () => assert((await client.preview(target)).drawing.image));
  }
  return sample(30, timeMove, 10);
}

export async function* fractalImage(folder) {
  writeFileSync(join(folder, "dragon.frac"), dragon("draw(dragon, 20)"));
  const render = [linework, "render", "dragon.frac", "--size", "1000", "-o", "ours.png"];
  const peer = ["cfdg", "-s", "1000", join(kernels, "dragon.cfdg"), "theirs.png"];
  assert.match(run(peer, { cwd: folder }).errors, /1,?048,?576 shapes/);
  const [ours, theirs] = await sampleInTurn(
    5,
    [render, peer].map((command) => () => run(command, { cwd: folder }).milliseconds),
  );
  yield line("dragon of depth 20 to a PNG, whole process", ours, "Context Free", theirs);
}
