import assert from "node:assert";
import { Client, lineworkServer } from "../client.mjs";
import { line, sample, time } from "../measure.mjs";
import { drawings } from "../programs.mjs";
import { timeEdits } from "./preview.mjs";

/** Times what the viewer does for each move of the pointer, which goes round and round a point. */
async function timeSteps(client, count, warmUp) {
  const { strokeCount, fit } = await client.preview();
  const stroke = Math.floor(strokeCount / 2);
  const { point: home } = (await client.command("preview.handles", { stroke })).handles[1];
  const pixel = fit.height / 700;
  let last;
  async function timeStep(turn) {
    const [x, y] = [Math.cos, Math.sin].map((wave) => 60 * pixel * wave(turn / 4));
    const to = { x: home.x + x, y: home.y + y, z: home.z };
    const drag = { stroke, point: 1, to, precision: pixel, continues: turn > 0 };
    const before = JSON.stringify(last?.values);
    const taken = await time(async () => {
      last = await client.command("preview.drag", drag);
      assert(last.values, `${client.uri}: ${last.reason}`);
      await client.preview(undefined, { version: last.version, values: last.values });
    });
    // A step that is too short to change an int draws nothing new, and so does not count.
    return JSON.stringify(last.values) === before ? [] : [taken];
  }
  const times = (await sample(count, timeStep, warmUp)).flat();
  assert(times.length > 0, `${client.uri} stood still`);
  return times;
}

export async function* drag() {
  const client = await Client.start(lineworkServer());
  for (const language of ["firefly", "firefly3d", "frac", "curve"]) {
    const [steps, edits] = [[], []];
    for (const drawing of drawings.filter((it) => it.language === language)) {
      await client.open(drawing.path, language, drawing.text);
      steps.push(...(await timeSteps(client, 60, 60)));
      edits.push(...(await timeEdits(client, drawing, 60, 60)));
    }
    yield line(`drag step, ${language}`, steps, "edit to preview answer", edits);
  }
  await client.stop();
}
