// The Windows package's server and debugger, spoken to as VS Code does.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { Adapter } from "../debug/adapter.mjs";
import { folderWith, startAsExtension, uriOf } from "./pupil.mjs";
import { Server } from "./server.mjs";

const corner = "side = 0.5\r\nside on [1, 0]\r\nside on [0, 1]\r\n";

test("the language server", async (t) => {
  const folder = folderWith("рисунки #1 名", {
    "corner.ff": corner,
    "corner.target.ff": corner.replaceAll("side", "length"),
    "corner.svg": "x".repeat(10_000),
  });
  const file = join(folder, "corner.ff");
  const workspaceFolders = [{ uri: uriOf(folder, "C:"), name: "drawings" }];
  const server = await Server.start(startAsExtension("lsp"), { workspaceFolders });

  for (const drive of ["c%3A", "C%3A", "c%3a", "C:"]) {
    await t.test(`takes a URI with ${drive}`, async () => {
      const uri = uriOf(file, drive);
      const [error] = await server.open(uri, `${corner}1 on sid\r\n`);
      assert.deepEqual(error.range.start, { line: 3, character: 5 });
      // The open text counts, and the file on disk is not listed beside it.
      const symbols = await server.ask("workspace/symbol", { query: "side" });
      assert.deepEqual(
        symbols.map(({ location }) => location.uri),
        [uri],
      );
      assert.equal((await server.command("linework.grade", { uri })).result, "errors");
      await server.connection.sendNotification("textDocument/didClose", { textDocument: { uri } });
    });
  }

  const uri = uriOf(file);
  await server.open(uri, corner);

  await t.test("finds the target beside a program", async () => {
    assert.equal((await server.command("linework.grade", { uri })).result, "match");
  });

  await t.test("exports over a longer file", async () => {
    const svg = join(folder, "corner.svg");
    await server.command("linework.renderToFile", { uri, format: "svg", file: uriOf(svg) });
    assert.match(readFileSync(svg, "utf8"), /<\/svg>\n$/);
  });

  await t.test("leads to a definition in Curve's library", async () => {
    const textDocument = { uri: uriOf(join(folder, "ring.cv")) };
    await server.open(textDocument.uri, "int main() {\r\n  draw(circle(9, (1, 2)));\r\n}\r\n");
    const position = { line: 1, character: 9 };
    const [{ uri }] = [
      await server.ask("textDocument/definition", { textDocument, position }),
    ].flat();
    assert.match(readFileSync(fileURLToPath(uri), "utf8"), /circle\(/);
  });

  assert.equal(await server.end(), 0);
});

test("the debugger knows a file by a path or a URI, with its drive in either case", async () => {
  const folder = folderWith("отладка 名", { "corner.ff": corner });
  const file = join(folder, "corner.ff");
  const child = startAsExtension("dap");
  const dap = new Adapter(folder);
  dap.connect(child.stdout, child.stdin);
  await dap.initializeRequest();
  await dap.launchRequest({ program: uriOf(file) });

  for (dap.file of [file, file.replace("C:", "c:"), uriOf(file, "C%3A")]) {
    assert.equal((await dap.breakAt(3))[0].verified, true, dap.file);
  }
  assert.equal(await dap.go("configurationDone"), "breakpoint 3");
  assert.equal(await dap.value("side"), "0.5");
  assert.deepEqual(await dap.lines("stepBack"), [2]);

  child.stdin.end();
  await once(child, "exit");
});
