import assert from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Client, lineworkServer } from "../client.mjs";
import { line, sampleInTurn, time } from "../measure.mjs";
import { drawings, longProgram } from "../programs.mjs";

const view = { width: 700, height: 700 };
const watcher = "bench";

/** Hover shows the value of `degrees`, and the second line gets a note that changes with it. */
const START = "degrees = 10.0\nacross = cos(degrees * 3.14159 / 180)\n";

async function* timeReplays(client, title, text) {
  await client.open("replay.ff", "firefly", START + text);
  let scene, degrees, lastNote;
  async function follow(until) {
    while (scene?.version !== client.version || !until()) {
      scene = await client.command("preview", { view, watcher, after: scene?.revision });
      assert(scene && !scene.stale && !scene.failure, `${title} stood still`);
    }
  }
  function timeEdit(turn) {
    degrees = `${11 + turn}.0`;
    const send = client.replace(/[\d.]+/, degrees);
    return time(() => Promise.all([send(), follow(() => scene.complete)]));
  }
  async function values() {
    await follow(() => scene.notes.length > 0 && scene.notes[0].message !== lastNote);
    lastNote = scene.notes[0].message;
    const { contents } = await client.ask("hover", { line: 1, character: 14 });
    assert(contents.value.includes(`degrees = ${degrees}`), `${title}: ${contents.value}`);
  }
  async function variables() {
    const stroke = scene.strokeCount - 1;
    const { globals } = await client.command("preview.inspect", { stroke, watcher });
    assert(globals.some((global) => global.text === degrees));
  }
  const measures = [timeEdit, () => time(values), () => time(variables)];
  const [edits, records, inspections] = await sampleInTurn(5, measures, 2);
  await client.command("preview.close", {});
  yield line(`notes and hover's values, ${title}`, records, "edit to preview answer", edits);
  yield line(`a stroke's variables, ${title}`, inspections, "edit to preview answer", edits);
}

export async function* replays() {
  const client = await Client.start(lineworkServer());
  const loop = readFileSync(join(import.meta.dirname, "../kernels/spiral.ff"), "utf8");
  yield* timeReplays(client, "an example", drawings[0].text);
  yield* timeReplays(client, "1,000,000 strokes", loop);
  yield* timeReplays(client, "10,000 lines", longProgram("firefly", 10_000));
  await client.stop();
}
