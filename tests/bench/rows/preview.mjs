import { join } from "node:path";
import { Client, lineworkServer } from "../client.mjs";
import { agree, buildAndRun, run } from "../commands.mjs";
import { faster, line, sample, time, within } from "../measure.mjs";
import { dragon, drawings, languages } from "../programs.mjs";

function timeEdit(client, number, value, enough) {
  const send = client.replace(number, value);
  return time(() => Promise.all([send(), client.preview(enough)]));
}

export async function* preview(folder) {
  const client = await Client.start(lineworkServer());
  for (const language of languages) {
    const ours = [];
    const theirs = [];
    for (const { file, path, text, number, value } of drawings.filter(
      (it) => it.language === language,
    )) {
      await client.open(path, language, text);
      await client.preview();
      ours.push(...(await sample(60, (edit) => timeEdit(client, number, value(edit)), 60)));
      theirs.push(...(await sample(2, buildAndRun(folder, file))));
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

  const whole = (scene) => scene.complete && scene.drawing;
  const ours = await sample(
    30,
    (edit) => timeEdit(client, /(?<=move\()\d+/, String(edit + 2), whole),
    10,
  );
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
