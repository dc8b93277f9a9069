import assert from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../support/programs.mjs";
import { Client, lineworkServer } from "../client.mjs";
import { line, median, sample, sampleInTurn, time } from "../measure.mjs";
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

const LANGUAGES = ["firefly", "firefly3d", "frac", "curve"];

/** Times edits to their previews, and after each the handles of the middle stroke. */
async function timeHandles(client, language, name) {
  await client.open(name, language, readFileSync(join(root, "examples", language, name), "utf8"));
  const view = { width: 700, height: 700 };
  const paused = (await client.command("preview", { view })).animation ? { time: 500 } : {};
  let scene;
  function timeEdit() {
    const send = client.replace(/$/, "\n");
    return time(async () => {
      [, scene] = await Promise.all([send(), client.command("preview", { view, ...paused })]);
      assert.equal(scene.version, client.version);
    });
  }
  const timeSearch = () =>
    time(async () => {
      const stroke = Math.floor(scene.strokeCount / 2);
      const { handles, reason } = await client.command("preview.handles", { stroke, ...paused });
      assert(handles, `${name}: ${reason}`);
    });
  const [edits, searches] = await sampleInTurn(7, [timeEdit, timeSearch], 2);
  return { name, edits, searches, ratio: median(searches) / median(edits) };
}

export async function* drag() {
  const client = await Client.start(lineworkServer());
  for (const language of LANGUAGES) {
    const [steps, edits] = [[], []];
    for (const drawing of drawings.filter((it) => it.language === language)) {
      await client.open(drawing.path, language, drawing.text);
      steps.push(...(await timeSteps(client, 40, 40)));
      edits.push(...(await timeEdits(client, drawing, 40, 40)));
    }
    yield line(`drag step, ${language}`, steps, "edit to preview answer", edits);
  }
  const examples = [];
  for (const language of LANGUAGES)
    for (const name of readdirSync(join(root, "examples", language)))
      examples.push(await timeHandles(client, language, name));
  await client.stop();
  examples.sort((a, b) => a.ratio - b.ratio);
  for (const [which, { name, edits, searches }] of [
    ["the animation", examples.find((it) => it.name === "silk.cv")],
    ["the middle ratio", examples[Math.floor(examples.length / 2)]],
    ["the highest ratio", examples.at(-1)],
  ])
    yield line(`handles, ${name} (${which})`, searches, "edit to preview answer", edits);
}
