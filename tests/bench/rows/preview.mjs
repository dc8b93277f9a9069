import assert from "node:assert";
import { join } from "node:path";
import { Client, lineworkServer } from "../client.mjs";
import { agree, buildAndRun, run } from "../commands.mjs";
import { faster, line, sample, time, within } from "../measure.mjs";
import { dragon, drawings, languages } from "../programs.mjs";

/** Times edits to their pictures. Each must come from a run of its own, and differ from the last. */
async function timeEdits(client, { number, value }, count, warmUp) {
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
  for (const language of languages) {
    const ours = [];
    const theirs = [];
    for (const drawing of drawings.filter((it) => it.language === language)) {
      await client.open(drawing.path, language, drawing.text);
      ours.push(...(await timeEdits(client, drawing, 60, 60)));
      assert((await client.preview()).strokeCount <= 10_000, `${drawing.path} is too large`);
      theirs.push(buildAndRun(folder, drawing.file)());
    }
    yield line(`edit to preview answer, ${language}`, ours, "g++ and run", theirs, faster(100));
  }
  await client.stop();
}

export async function* fractal(folder) {
  const program = join(folder, "dragon");
  run(["gcc", "-O2", join(import.meta.dirname, "../kernels/dragon.c"), "-o", program, "-lm"]);
  const client = await Client.start(lineworkServer());
  await client.open("dragon.frac", "frac", dragon("draw(dragon, 20)"));
  const { strokeCount } = await client.preview();
  agree("the dragon's lines", String(strokeCount), run([program, "20"]).printed.split(" ")[0]);

  const step = { number: /(?<=move\()\d+/, value: (edit) => String(edit + 2) };
  const ours = await timeEdits(client, step, 30, 10);
  const theirs = await sample(30, () => run([program, "20"]).milliseconds);
  yield line(
    "edit to picture, 1,048,576-line fractal",
    ours,
    "C, into an array",
    theirs,
    within(10),
  );
  await client.stop();
}
