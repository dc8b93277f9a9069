import assert from "node:assert";
import { Client, jsonServer, lineworkServer } from "../client.mjs";
import { line, sample, sampleInTurn, time, within } from "../measure.mjs";
import { drawings, editedNumber, languages, longJson, longProgram } from "../programs.mjs";

export async function* diagnostics() {
  const client = await Client.start(lineworkServer());
  async function edits(language, lines, count) {
    await client.open(`long-${language}`, language, longProgram(language, lines));
    return sample(
      count,
      (edit) => {
        const send = client.replace(editedNumber, String(2000 + edit));
        return time(async () => {
          const [found] = await Promise.all([client.diagnostics(), send()]);
          assert(found.every(({ severity }) => severity !== 1));
        });
      },
      count,
    );
  }
  for (const language of languages) {
    const short = await edits(language, 1000, 150);
    yield line(
      `edit to diagnostics, 10,000 lines of ${language}`,
      await edits(language, 10_000, 25),
      "1,000 lines",
      short,
      within(12),
    );
  }
  await client.stop();
}

async function jsonClient() {
  const client = await Client.start(jsonServer());
  const { text, schema } = longJson(1000);
  const settings = {
    json: { validate: { enable: true }, schemas: [{ fileMatch: ["*.json"], schema }] },
  };
  await client.connection.sendNotification("workspace/didChangeConfiguration", { settings });
  await client.open("long.json", "json", text);
  return client;
}

export async function* queries() {
  const clients = [await Client.start(lineworkServer()), await jsonClient()];
  for (const feature of ["completion", "hover"]) {
    const [ours, theirs] = [[], []];
    for (const language of languages) {
      await clients[0].open(`long-${language}`, language, longProgram(language, 1000));
      const measures = clients.map((client) => {
        const position = client.position(client.text.lastIndexOf("edited") + 2);
        return () =>
          time(async () =>
            assert.match(JSON.stringify(await client.ask(feature, position)), /edited|spare/),
          );
      });
      const [a, b] = await sampleInTurn(100, measures, 200);
      ours.push(...a);
      theirs.push(...b);
    }
    yield line(`${feature}, 1,000 lines`, ours, "JSON server", theirs, within(1));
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
  const [ours, theirs] = await sampleInTurn(20, measures, 2);
  yield line("start to `initialize` answer", ours, "JSON server", theirs, within(1.2));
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
    const client = await jsonClient();
    for (let edit = 0; edit < 1000; edit++) {
      await client.replace(/(?<="size": )\d+/, String(edit + 1))();
      await client.ask("hover", { line: 2, character: 6 });
    }
    return megabytesAtEnd(client);
  }
  const [ours, theirs] = await sampleInTurn(languages.length, [previewing, editingJson]);
  yield line(
    "memory after 1,000 edits with a preview",
    ours,
    "JSON server",
    theirs,
    within(2.5),
    "MB",
  );
}

async function megabytesAtEnd(client) {
  const megabytes = client.residentMegabytes();
  await client.stop();
  return megabytes;
}
