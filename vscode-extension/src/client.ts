import { homedir } from "node:os";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import * as vscode from "vscode";
import {
  CloseAction,
  ErrorAction,
  LanguageClient,
  RevealOutputChannelOn,
  State,
} from "vscode-languageclient/node";
import { selector } from "./documents";
import { messageOf, plain } from "./failures";
import type { Launch } from "./java";

const MOST_CRASHES = 5;
const CRASH_MEMORY_MINUTES = 3;

/** The connection to one server, which it starts again after a crash. */
export class Client extends LanguageClient {
  private crashes: number[] = [];
  /** What Java printed first, which is the reason when it cannot start. */
  private complaint = Promise.resolve("");

  constructor({ program, args, env }: Launch, log: vscode.LogOutputChannel) {
    const process = { command: program, args, options: { cwd: homedir(), env } };
    super("linework", "Linework", process, {
      documentSelector: selector,
      synchronize: { configurationSection: "linework" },
      initializationOptions: () => ({
        preview: vscode.workspace.getConfiguration("linework").get<object>("preview"),
        trusted: vscode.workspace.isTrusted,
        previewCommand: "linework.showPreview",
        signatureHelpCommand: "editor.action.triggerParameterHints",
        highlightsSyntax: true,
      }),
      outputChannel: log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      stdioOptions: {
        stdout: () => undefined,
        stderr: (input) => {
          const lines = createInterface({ input }).on("line", (line) => log.warn(line));
          this.complaint = new Promise((resolve) => lines.once("line", resolve));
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
