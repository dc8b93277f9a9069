import assert from "node:assert";
import { Client, jsonServer, lineworkServer } from "../client.mjs";
import { line, sample, sampleInTurn, time } from "../measure.mjs";
import {
  brokenProgram,
  drawings,
  editedValue,
  languages,
  longJson,
  longProgram,
} from "../programs.mjs";

export async function* diagnostics() {
  const client = await Client.start(lineworkServer());
  for (const language of languages)
    yield tenfold(language, ...(await timeBothLengths(client, language, SOUND)));
  yield tenfold("curve, half-typed", ...(await timeBothLengths(client, "curve", HALF_TYPED)));
  await client.stop();
}

/** The lengths take turns, so that neither gains more than the other from the JIT. */
async function timeBothLengths(client, language, kind) {
  const measure = (lines, count) => async () => {
    await openLong(client, language, lines);
    return timeEdits(client, count, kind);
  };
  return sampleInTurn(2, [measure(10_000, 3), measure(1000, 10)], 1);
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

/** Times an edit to its diagnostics, and then each request about the new text. */
function timeRequests(client, rounds, requests) {
  function edit(round) {
    const send = client.replace(editedValue, String(2000 + round));
    return time(() => Promise.all([client.diagnostics(), send()]));
  }
  return sampleInTurn(rounds, [edit, ...requests.map((request) => () => time(request))]);
}

export async function* fixes() {
  const client = await Client.start(lineworkServer());
  for (const language of languages) {
    const text = brokenProgram(language, 20_000, 300);
    const [found] = await Promise.all([
      client.diagnostics(),
      client.open("broken", language, text),
    ]);
    const { range } = found.find(({ code }) => code === "syntax");
    const actions = (kind, count) => async () => {
      const context = { diagnostics: [], only: [kind] };
      assert.ok((await client.ask("codeAction", undefined, { range, context })).length >= count);
    };
    // The list of quick fixes ends in Fix All.
    const [checking, quick, all] = await timeRequests(client, 1, [
      actions("quickfix", 2),
      actions("source.fixAll", 1),
    ]);
    yield line(
      `quick fixes, 20,000 lines of ${language} with 300 errors`,
      quick,
      "diagnostics",
      checking,
    );
    yield line("Fix All, the same", all, "diagnostics", checking);
  }
  await client.stop();
}

export async function* features() {
  const client = await Client.start(lineworkServer());
  await openLong(client, "curve", 20_000);
  const position = client.position(client.text.lastIndexOf("edited"));
  const range = { start: { line: position.line - 50, character: 0 }, end: position };
  const fields = {
    range,
    newName: "renamed",
    options: { tabSize: 2, insertSpaces: true },
    context: { includeDeclaration: true, triggerKind: 1 },
  };
  const names = [
    "completion",
    "hover",
    "rename",
    "references",
    "documentSymbol",
    "foldingRange",
    "semanticTokens/full",
    "inlayHint",
    "formatting",
  ];
  const requests = names.map(
    (name) => async () => assert.ok(await client.ask(name, position, fields)),
  );
  const [checking, ...times] = await timeRequests(client, 3, requests);
  for (const [i, name] of names.entries())
    yield line(`${name}, 20,000 lines of curve`, times[i], "diagnostics", checking);
  await client.stop();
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
      const [a, b] = await sampleInTurn(20, measures, 60);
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
  const [ours, theirs] = await sampleInTurn(7, measures, 1);
  yield line("start to `initialize` answer", ours, "JSON server", theirs);
}

export async function* memory() {
  async function previewing() {
    const client = await Client.start(lineworkServer());
    const { path, language, text, number, value } = drawings.find(
      (each) => each.language === "curve",
    );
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
  const [ours, theirs] = await sampleInTurn(1, [previewing, editingJson]);
  yield line("memory after 1,000 edits with a preview", ours, "JSON server", theirs, "MB");
}

async function megabytesAtEnd(client) {
  const megabytes = client.residentMegabytes();
  await client.stop();
  return megabytes;
}
