import assert from "node:assert";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-jsonrpc/node";
import { npm } from "../../.tasks/programs.mjs";
import { cacheFolder } from "../support/cache.mjs";
import { writeFiles } from "../support/scratch.mjs";
import { linework } from "./commands.mjs";

const JSON_SERVER = "4.10.0";
const view = { width: 700, height: 700, ratio: 1, yaw: 30, pitch: 20, perspective: true };
/** What VS Code announces, as far as it bears on the answers that are timed. */
const capabilities = {
  textDocument: {
    publishDiagnostics: { versionSupport: true },
    completion: {
      completionItem: {
        snippetSupport: true,
        insertReplaceSupport: true,
        labelDetailsSupport: true,
        documentationFormat: ["markdown", "plaintext"],
        resolveSupport: { properties: ["documentation", "detail", "additionalTextEdits"] },
      },
      completionList: { itemDefaults: ["editRange", "insertTextFormat", "insertTextMode", "data"] },
    },
    hover: { contentFormat: ["markdown", "plaintext"] },
  },
};

export const lineworkServer = () => [linework, "lsp"];

/** The command of the JSON language server, which is installed on first use. */
export function jsonServer() {
  const folder = join(cacheFolder, `json-server-${JSON_SERVER}`);
  const main = join(
    folder,
    "node_modules/vscode-langservers-extracted/bin/vscode-json-language-server",
  );
  if (!existsSync(main)) {
    writeFiles(folder, {
      "package.json": JSON.stringify({
        dependencies: { "vscode-langservers-extracted": JSON_SERVER },
      }),
    });
    npm(["install", "--silent", "--ignore-scripts"], { cwd: folder });
  }
  return [process.execPath, main, "--stdio"];
}

/** An editor, as far as the benchmark needs one: a real server process, and one open document. */
export class Client {
  static async start([program, ...words]) {
    const client = new Client(spawn(program, words, { stdio: ["pipe", "pipe", "inherit"] }));
    await client.connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: null,
      capabilities,
    });
    await client.connection.sendNotification("initialized", {});
    return client;
  }

  constructor(child) {
    this.child = child;
    this.version = 0;
    this.connection = createMessageConnection(
      new StreamMessageReader(child.stdout),
      new StreamMessageWriter(child.stdin),
    );
    this.connection.onNotification("textDocument/publishDiagnostics", (published) =>
      this.onDiagnostics?.(published),
    );
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  async open(name, languageId, text) {
    this.version++;
    if (this.uri)
      await this.connection.sendNotification("textDocument/didClose", {
        textDocument: { uri: this.uri },
      });
    this.uri = `file:///bench/${name}`;
    this.text = text;
    await this.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri: this.uri, languageId, version: this.version, text },
    });
  }

  /** Replaces what a pattern first matches, and gives the function that sends the change. */
  replace(pattern, text) {
    const { index, 0: old } = pattern.exec(this.text);
    assert.notEqual(text, old, "An edit must change the text.");
    const range = { start: this.position(index), end: this.position(index + old.length) };
    this.text = this.text.slice(0, index) + text + this.text.slice(index + old.length);
    const change = {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: [{ range, text }],
    };
    // The change is worked out first, so that only sending it is timed.
    return () => this.connection.sendNotification("textDocument/didChange", change);
  }

  position(offset) {
    const lines = this.text.slice(0, offset).split("\n");
    return { line: lines.length - 1, character: lines.at(-1).length };
  }

  /** The diagnostics of the newest version. Ask before sending the change. */
  diagnostics() {
    return new Promise((resolve) => {
      this.onDiagnostics = ({ version, diagnostics }) =>
        version === this.version && resolve(diagnostics);
    });
  }

  /** Asks for the preview until it is of the newest version, and complete. */
  async preview(target, trial) {
    for (let after; ;) {
      const scene = await this.command("preview", { view: { ...view, target }, after, trial });
      if (scene.stale || scene.failure)
        throw new Error(`${this.uri}: ${JSON.stringify(scene.error ?? scene.failure)}`);
      if (scene.version === this.version && scene.complete) return scene;
      after = scene.revision;
    }
  }

  command(name, argument) {
    return this.connection.sendRequest("workspace/executeCommand", {
      command: `linework.${name}`,
      arguments: [{ ...argument, uri: this.uri }],
    });
  }

  ask(feature, position, fields) {
    return this.connection.sendRequest(`textDocument/${feature}`, {
      textDocument: { uri: this.uri },
      position,
      ...fields,
    });
  }

  /** Of the server's own process, which is the launcher's child where there is a launcher. */
  residentMegabytes() {
    const pid = String(this.child.pid);
    const server = spawnSync("pgrep", ["-P", pid], { encoding: "utf8" }).stdout.trim() || pid;
    return Number(execFileSync("ps", ["-o", "rss=", "-p", server])) / 1024;
  }

  async stop() {
    const ended = once(this.child, "exit");
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    await ended;
  }
}
