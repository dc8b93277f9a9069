import assert from "node:assert";
import { Client, lineworkServer } from "../client.mjs";
import { buildAndRun } from "../commands.mjs";
import { faster, line, sample, time } from "../measure.mjs";
import { drawings, languages } from "../programs.mjs";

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
