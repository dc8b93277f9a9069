import { homedir } from "node:os";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import * as vscode from "vscode";
import {
  CloseAction,
  DidChangeConfigurationNotification,
  ErrorAction,
  LanguageClient,
  RevealOutputChannelOn,
  State,
} from "vscode-languageclient/node";
import { messageOf } from "../viewer/errors";
import { isOldRevision, selector } from "./documents";
import { plain } from "./failures";
import type { Launch } from "./java";
import { serverSettings } from "./settings";

const MOST_CRASHES = 5;
const CRASH_MEMORY_MINUTES = 3;

/** Java prints this first whenever a variable such as JAVA_TOOL_OPTIONS is set. */
const OPTIONS_NOTE = /^(NOTE: )?Picked up \w+: /;

/** The connection to one server, which it starts again after a crash. */
export class Client extends LanguageClient {
  private crashes: number[] = [];
  /** What Java printed first, which is the reason when it cannot start. */
  private complaint = Promise.resolve("");

  constructor({ program, args, env }: Launch, log: vscode.LogOutputChannel) {
    // The library passes `env` on as the whole environment.
    const options = { cwd: homedir(), env: { ...process.env, ...env } };
    const executable = { command: program, args, options };
    super("linework", "Linework", executable, {
      documentSelector: selector,
      synchronize: { configurationSection: "linework" },
      initializationOptions: () => ({
        ...serverSettings(),
        trusted: vscode.workspace.isTrusted,
        previewCommand: "linework.showPreview",
        signatureHelpCommand: "editor.action.triggerParameterHints",
        highlightsSyntax: true,
      }),
      middleware: {
        // Left alone, the library hands over the whole section, with any key that a workspace made up.
        workspace: {
          didChangeConfiguration: () =>
            this.sendNotification(DidChangeConfigurationNotification.type, {
              settings: { linework: serverSettings() },
            }),
          configuration: ({ items }) =>
            items.map(({ section }) => (section === "linework" ? serverSettings() : null)),
        },
        handleDiagnostics: (uri, diagnostics, show) =>
          show(uri, isOldRevision(uri) ? [] : diagnostics),
      },
      outputChannel: log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      stdioOptions: {
        stdout: () => undefined,
        stderr: (input) => {
          const lines = createInterface({ input }).on("line", (line) => log.warn(line));
          this.complaint = new Promise((resolve) =>
            lines.on("line", (line) => {
              if (!OPTIONS_NOTE.test(line)) resolve(line);
            }),
          );
        },
      },
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue }),
        closed: () => ({ action: this.afterCrash() }),
      },
    });
  }

  /** Starts the server, or says why it did not start. */
  async connect(): Promise<void> {
    await this.start().catch(async (error) => {
      // The pipe to Java can break before its last words have been read.
      const reason = await Promise.race([this.complaint, setTimeout(2000, "")]);
      void report(`The Linework server could not start: ${reason || messageOf(error)}`);
    });
  }

  /** The library's own notifications speak of connections and codes, so they go to the log only. */
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }

  private afterCrash(): CloseAction {
    if (this.state !== State.Running) return CloseAction.DoNotRestart;
    const now = Date.now();
    this.crashes = [...this.crashes, now].filter(
      (time) => now - time < CRASH_MEMORY_MINUTES * 60_000,
    );
    if (this.crashes.length < MOST_CRASHES) return CloseAction.Restart;
    void report(`The Linework server crashed ${MOST_CRASHES} times, and was not started again.`);
    return CloseAction.DoNotRestart;
  }
}

async function report(message: string): Promise<void> {
  const choices = [
    { title: "Show Log", command: "linework.showLog" },
    { title: "Restart Server", command: "linework.restartServer" },
  ];
  const choice = await vscode.window.showErrorMessage(plain(message), ...choices);
  if (choice) await vscode.commands.executeCommand(choice.command);
}
