import * as vscode from "vscode";
import { ExecuteCommandRequest, State } from "vscode-languageclient/node";
import { messageOf } from "../viewer/errors";
import { Client } from "./client";
import { isLinework, selector } from "./documents";
import { reporting } from "./failures";
import type { Java } from "./java";

/**
 * The language server as the rest of the extension sees it, across restarts. VS Code activates the
 * extension for any Markdown file, so the server starts only once something needs it.
 */
export class Server implements vscode.Disposable {
  readonly log = vscode.window.createOutputChannel("Linework", { log: true });
  private readonly status = vscode.languages.createLanguageStatusItem("linework.server", selector);
  private readonly starts = new vscode.EventEmitter<void>();
  readonly onDidStart = this.starts.event;
  private isNeeded = false;
  private readonly listeners = [
    this.starts,
    vscode.workspace.onDidOpenTextDocument((document) => isLinework(document) && this.need()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => this.isNeeded && this.restart()),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (this.isNeeded && change.affectsConfiguration("linework.java")) this.restart();
    }),
  ];

  /** Each start waits for the one before, so there are never two servers. */
  private client = Promise.resolve<Client | undefined>(undefined);

  constructor(private readonly java: Java) {
    this.status.name = "Linework Server";
    this.status.text = "Linework";
  }

  /** Runs one of the server's commands, once the server has started. */
  async execute<Result>(
    command: string,
    argument: object,
    token?: vscode.CancellationToken,
  ): Promise<Result> {
    this.need();
    const client = await this.client;
    if (!client || client.state === State.Stopped || client.state === State.StartFailed) {
      throw new Error('The Linework server is not running. Try "Linework: Restart Server".');
    }
    const request = { command, arguments: [argument] };
    return (await client.sendRequest(ExecuteCommandRequest.type, request, token)) as Result;
  }

  /** Starts the server, unless that has been done. */
  need(): void {
    if (!this.isNeeded) this.restart();
  }

  restart(): void {
    this.isNeeded = true;
    this.client = this.stop().then(() => this.start());
    this.starts.fire();
  }

  async stop(): Promise<void> {
    const client = await this.client;
    await client?.dispose().catch((error) => this.log.warn(messageOf(error)));
  }

  dispose(): void {
    vscode.Disposable.from(this.status, ...this.listeners).dispose();
  }

  private async start(): Promise<Client | undefined> {
    const launch = await reporting(() => this.java.launch(["lsp"], { terminal: false }));
    if (!launch) {
      this.showState(State.Stopped);
      return undefined;
    }
    this.log.info(`Starting ${[launch.program, ...launch.args].join(" ")}`);
    const client = new Client(launch, this.log);
    client.onDidChangeState(({ newState }) => this.showState(newState));
    await client.connect();
    return client;
  }

  private showState(state: State): void {
    const stopped = state !== State.Starting && state !== State.Running;
    this.status.busy = state === State.Starting;
    this.status.detail = stopped ? "The server is not running" : undefined;
    this.status.severity = stopped
      ? vscode.LanguageStatusSeverity.Error
      : vscode.LanguageStatusSeverity.Information;
    this.status.command = stopped
      ? { title: "Restart Server", command: "linework.restartServer" }
      : { title: "Show Log", command: "linework.showLog" };
  }
}
