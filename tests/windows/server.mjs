import { once } from "node:events";
import { createMessageConnection } from "vscode-jsonrpc/node";

/** A language server in a process, with short words for what the checks ask of it. */
export class Server {
  static async start(child, initialize = {}) {
    const server = new Server(child);
    await server.ask("initialize", { processId: process.pid, capabilities: {}, ...initialize });
    await server.connection.sendNotification("initialized", {});
    return server;
  }

  constructor(child) {
    this.child = child;
    this.connection = createMessageConnection(child.stdout, child.stdin);
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  ask(method, params) {
    return this.connection.sendRequest(method, params);
  }

  command(command, argument) {
    return this.ask("workspace/executeCommand", { command, arguments: [argument] });
  }

  /** Opens a document, and gives the first diagnostics that come for that very URI. */
  open(uri, text) {
    return new Promise((resolve) => {
      this.connection.onNotification("textDocument/publishDiagnostics", (published) => {
        if (published.uri === uri) resolve(published.diagnostics);
      });
      const textDocument = { uri, languageId: "", version: 1, text };
      this.connection.sendNotification("textDocument/didOpen", { textDocument });
    });
  }

  /** Gives the exit status. */
  async end() {
    await this.connection.sendRequest("shutdown");
    const exited = once(this.child, "exit");
    await this.connection.sendNotification("exit");
    return (await exited)[0];
  }
}
