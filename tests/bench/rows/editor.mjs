import assert from "node:assert";
import { Client, jsonServer, lineworkServer } from "../client.mjs";
import { line, sample, sampleInTurn, time } from "../measure.mjs";
import { drawings, editedValue, languages, longJson, longProgram } from "../programs.mjs";

export async function* diagnostics() {
  const client = await Client.start(lineworkServer());
  const halfTyped = [[], []];
  for (const language of languages) {
    const [long, short] = await timeBothLengths(client, language, SOUND, 3);
    yield tenfold(language, long, short);
    const times = await timeBothLengths(client, language, HALF_TYPED, 1);
    times.forEach((some, which) => halfTyped[which].push(...some));
  }
  yield tenfold("each, half-typed", ...halfTyped);
  await client.stop();
}

/** The lengths take turns, so that neither gains more than the other from the JIT. */
async function timeBothLengths(client, language, kind, rounds) {
  const measure = (lines, count) => async () => {
    await openLong(client, language, lines);
    return timeEdits(client, count, kind);
  };
  return sampleInTurn(rounds, [measure(10_000, 10), measure(1000, 50)], 1);
}

const SOUND = { ending: "", errors: 0 };
const HALF_TYPED = { ending: " * (", errors: 1 };

const tenfold = (what, long, short) =>
  line(`edit to diagnostics, 10,000 lines of ${what}`, long, "1,000 lines", short);

function openLong(client, language, lines) {
  const text = longProgram(language, lines);
  return Promise.all([client.diagnostics(), client.open(`long-${language}`, language, text)]);
}

function timeEdits(client, count, { ending, errors }) {
  async function timeEdit(edit) {
    const send = client.replace(editedValue, `${2000 + edit}${ending}`);
    const published = client.diagnostics();
    const taken = await time(() => Promise.all([published, send()]));
    assert.equal((await published).filter(({ severity }) => severity === 1).length, errors);
    return taken;
  }
  return sample(count, timeEdit);
}

async function openJson(client, unusedKeys) {
  const { text, schema } = longJson(1000, unusedKeys);
  const settings = {
    json: { validate: { enable: true }, schemas: [{ fileMatch: ["*.json"], schema }] },
  };
  await client.connection.sendNotification("workspace/didChangeConfiguration", { settings });
  await client.open("long.json", "json", text);
}

/** Asks about the last use of the name `edited`. */
function asking(client, feature) {
  const position = client.position(client.text.lastIndexOf("edited") + 2);
  return () => client.ask(feature, position);
}

export async function* queries() {
  const clients = [await Client.start(lineworkServer()), await Client.start(jsonServer())];
  for (const feature of ["completion", "hover"]) {
    const [ours, theirs] = [[], []];
    for (const language of languages) {
      await openLong(clients[0], language, 1000);
      // A list costs by its length, so the schema offers as many keys as the program has names.
      const { items } = await asking(clients[0], "completion")();
      await openJson(clients[1], items.length - 1);
      assert.equal((await asking(clients[1], "completion")()).items.length, items.length);

      const measures = clients.map((client) => {
        const ask = asking(client, feature);
        return async () => {
          let answer;
          const taken = await time(async () => (answer = await ask()));
          assert.match(JSON.stringify(answer), /edited/);
          return taken;
        };
      });
      const [a, b] = await sampleInTurn(100, measures, 200);
      ours.push(...a);
      theirs.push(...b);
    }
    yield line(`${feature}, 1,000 lines`, ours, "JSON server", theirs);
  }
  for (const client of clients) await client.stop();
}

export async function* start() {
  const measures = [lineworkServer(), jsonServer()].map((command) => async () => {
    let client;
    const taken = await time(async () => (client = await Client.start(command)));
    await client.stop();
    return taken;
  });
  const [ours, theirs] = await sampleInTurn(20, measures, 1);
  yield line("start to `initialize` answer", ours, "JSON server", theirs);
}

export async function* memory() {
  async function previewing(round) {
    const client = await Client.start(lineworkServer());
    const { path, language, text, number, value } = drawings[3 * round + 1];
    await client.open(path, language, text);
    for (let edit = 0; edit < 1000; edit++)
      await Promise.all([client.replace(number, value(edit))(), client.preview()]);
    return megabytesAtEnd(client);
  }
  async function editingJson() {
    const client = await Client.start(jsonServer());
    await openJson(client, 100);
    for (let edit = 0; edit < 1000; edit++) {
      await client.replace(/(?<="size": )\d+/, String(edit + 1))();
      await client.ask("hover", { line: 2, character: 6 });
    }
    return megabytesAtEnd(client);
  }
  const [ours, theirs] = await sampleInTurn(languages.length, [previewing, editingJson]);
  yield line("memory after 1,000 edits with a preview", ours, "JSON server", theirs, "MB");
}

async function megabytesAtEnd(client) {
  const megabytes = client.residentMegabytes();
  await client.stop();
  return megabytes;
}
