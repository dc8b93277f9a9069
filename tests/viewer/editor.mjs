import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { briefJava, root } from "../support/programs.mjs";

const capabilities = {
  window: { showDocument: { support: true } },
  workspace: { applyEdit: true },
};

/** The least of an editor: it keeps documents, and does what the real server asks of it. */
export class Editor {
  #documents = new Map();

  static async start(folder) {
    const editor = new Editor(folder);
    const workspaceFolders = [{ uri: pathToFileURL(folder).href, name: "work" }];
    await editor.connection.sendRequest("initialize", {
      processId: null,
      workspaceFolders,
      capabilities,
    });
    await editor.connection.sendNotification("initialized", {});
    return editor;
  }

  constructor(folder) {
    this.folder = folder;
    this.server = spawn(join(root, "server/bin/linework"), ["lsp"], {
      env: { ...process.env, ...briefJava },
    });
    createInterface({ input: this.server.stderr }).on("line", (line) => {
      if (!line.startsWith("NOTE: Picked up")) console.error(line);
    });
    this.connection = createMessageConnection(this.server.stdout, this.server.stdin);
    this.connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
      const document = this.#documents.get(uri);
      if (document) document.diagnostics = diagnostics;
    });
    this.connection.onRequest("window/showDocument", ({ uri, selection, takeFocus }) => {
      this.#documents.get(uri)?.select(selection, takeFocus);
      return { success: true };
    });
    this.connection.onRequest("workspace/applyEdit", async ({ edit }) => {
      for (const [uri, changes] of Object.entries(edit.changes))
        await this.#documents.get(uri).edit(changes);
      return { applied: true };
    });
    this.connection.listen();
  }

  /** Opens an unsaved document, whose name decides its language. */
  async open(name, text) {
    const uri = pathToFileURL(join(this.folder, name)).href;
    const document = new Document(this.connection, uri, text);
    this.#documents.set(uri, document);
    await this.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "", version: 1, text },
    });
    return document;
  }

  stop() {
    this.connection.dispose();
    this.server.kill();
  }
}

class Document {
  version = 1;
  diagnostics = [];
  /** The text before each edit that the server asked for. */
  undoSteps = [];
  /** What the server last selected: `{ text, line, focused }`, with the line counted from 1. */
  selection;

  constructor(connection, uri, text) {
    this.connection = connection;
    this.uri = uri;
    this.text = text;
  }

  command(command, argument) {
    return this.connection.sendRequest("workspace/executeCommand", {
      command,
      arguments: [{ ...argument, uri: this.uri }],
    });
  }

  /** Replaces the first place where some text stands. */
  type(old, replacement) {
    if (!this.text.includes(old)) throw new Error(`The document has no ${old}`);
    return this.#change(this.text.replace(old, () => replacement));
  }

  /** Puts the cursor in some text, and lets the server know as any editor would. */
  pointAt(text) {
    const before = this.text.slice(0, this.text.indexOf(text) + 1).split("\n");
    const position = { line: before.length - 1, character: before.at(-1).length };
    return this.connection.sendRequest("textDocument/documentHighlight", {
      textDocument: { uri: this.uri },
      position,
    });
  }

  close() {
    return this.connection.sendNotification("textDocument/didClose", {
      textDocument: { uri: this.uri },
    });
  }

  select({ start, end }, focused) {
    this.selection = {
      text: this.text.slice(this.#offset(start), this.#offset(end)),
      line: start.line + 1,
      focused,
    };
  }

  edit(changes) {
    this.undoSteps.push(this.text);
    const apply = (text, { range, newText }) =>
      text.slice(0, this.#offset(range.start)) + newText + text.slice(this.#offset(range.end));
    return this.#change(changes.reduceRight(apply, this.text));
  }

  #change(text) {
    this.text = text;
    return this.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: [{ text }],
    });
  }

  #offset({ line, character }) {
    return this.text.split("\n", line).reduce((sum, before) => sum + before.length + 1, character);
  }
}
