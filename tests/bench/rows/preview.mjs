import assert from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Client, lineworkServer } from "../client.mjs";
import { agree, buildAndRun, linework, run } from "../commands.mjs";
import { ENOUGH, line, sample, sampleInTurn, time } from "../measure.mjs";
import { drawings, languages } from "../programs.mjs";

const kernel = join(import.meta.dirname, "../kernels/spiral");
const spiral = readFileSync(`${kernel}.ff`, "utf8");
const start = { number: /(?<=start = )\d+/, value: (edit) => String(100 * (edit + 2)) };

/** Times edits to their pictures. Each must come from a run of its own, and differ from the last. */
export async function timeEdits(client, { number, value }, count, warmUp) {
  const shown = ({ drawing, output }) => JSON.stringify([drawing, output]);
  let scene = await client.preview();
  async function timeEdit(edit) {
    const before = scene;
    const send = client.replace(number, value(edit));
    const taken = await time(
      async () => ([, scene] = await Promise.all([send(), client.preview()])),
    );
    assert(scene.run !== before.run && shown(scene) !== shown(before), `${client.uri} stood still`);
    return taken;
  }
  return sample(count, timeEdit, warmUp);
}

export async function* preview(folder) {
  const client = await Client.start(lineworkServer());
  const ours = [];
  for (const drawing of drawings) {
    await client.open(drawing.path, drawing.language, drawing.text);
    ours.push(...(await timeEdits(client, drawing, 60, 60)));
    assert((await client.preview()).strokeCount <= 10_000, `${drawing.path} is too large`);
  }
  await client.open("spiral.ff", "firefly", spiral.replace("1000000", "8000"));
  const larger = await timeEdits(client, start, 200, 100);
  await client.stop();
  const firsts = languages.map((id) => drawings.find(({ language }) => language === id));
  const theirs = firsts.map(({ file }) => buildAndRun(folder, file)());
  yield line("edit to preview answer", ours, "g++ and run", theirs);
  yield line("the same, a spiral of 8,000 strokes", larger, "the examples", ours);
}

export async function* loop(folder) {
  const program = join(folder, "spiral");
  run(["gcc", "-O2", `${kernel}.c`, "-o", program, "-lm"]);
  const client = await Client.start(lineworkServer());
  await client.open("spiral.ff", "firefly", spiral);
  const { strokeCount } = await client.preview();
  agree("the spiral's lines", String(strokeCount), run([program]).printed.split(" ")[0]);
  const ours = await timeEdits(client, start, 30, 10);
  await client.stop();
  const theirs = await sample(30, () => run([program]).milliseconds);
  yield line("edit to picture, a loop of 1,000,000 strokes", ours, "C, into an array", theirs);
}

export async function* smallImage(cwd) {
  const { file } = drawings[0];
  const commands = [
    [linework, "render", file, "-o", "small.png"],
    [linework, "check", file],
  ];
  const [ours, theirs] = await sampleInTurn(
    ENOUGH,
    commands.map((command) => () => run(command, { cwd }).milliseconds),
    1,
  );
  yield line("a small program to PNG, whole process", ours, "`linework check`", theirs);
}
