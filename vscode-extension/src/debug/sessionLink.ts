import * as vscode from "vscode";
import type { DebuggedRun, DebugStop } from "../../viewer/messages";
import { plain, reporting } from "../failures";
import { focusEditor } from "../preview/jumps";
import type { Previews } from "../preview/previews";
import { DebuggedFile } from "./debuggedFile";
import type { Launch } from "./launches";
import { closeOldCopies, debuggedFiles } from "./oldCopies";

/** A program that runs for longer than this has its preview to itself again. */
const LONGEST_HOLD_MILLISECONDS = 1000;

type Started = { text: string } & DebuggedRun;

/** Lines and columns count from 1. */
interface Notice {
  message: string;
  line?: number;
  column?: number;
}

/** The adapter's messages that matter here. docs/debugging.md explains its own events. */
type Message =
  | { event: "linework/started"; body: Started }
  | { event: "linework/progress"; body: Omit<DebugStop, keyof DebuggedRun> }
  | { event: "linework/notice"; body: Notice }
  | { event: "terminated" }
  | { event?: undefined; command?: string; success?: boolean };

/** Listens to one session: it tells the previews of its stops, and the user of its notices. */
export class SessionLink implements vscode.DebugAdapterTracker {
  private run: Started = { text: "", seed: 0, input: "" };
  private releasing: NodeJS.Timeout | undefined;
  private readonly file: DebuggedFile;

  constructor(
    private readonly session: vscode.DebugSession,
    private readonly previews: Previews,
  ) {
    this.file = new DebuggedFile(session, previews.memory, previews.server);
    debuggedFiles.set(session.id, this.file);
  }

  onWillReceiveMessage(request: { command?: string; arguments: { arguments: Launch } }): void {
    if (request.command === "restart") this.file.restartWith(request.arguments.arguments);
  }

  onDidSendMessage(message: Message): void {
    if (message.event === "linework/started") {
      this.run = message.body;
      this.releaseSoon();
      this.closeOldCopies();
    } else if (message.event === "linework/notice") {
      void reporting(() => this.show(message.body));
    } else if (message.event === "linework/progress") {
      const { text, ...run } = this.run;
      clearTimeout(this.releasing);
      this.previews.stops.set({ text, stop: { ...message.body, ...run } });
    } else if (message.event === "terminated") {
      this.release();
    } else if (message.command === "continue" && message.success) {
      this.releaseSoon();
    }
  }

  onWillStopSession(): void {
    this.file.dispose();
    this.release();
    this.closeOldCopies();
  }

  onExit(): void {
    this.file.dispose();
  }

  private closeOldCopies(): void {
    const { uri } = this.file;
    this.previews.showing(uri)?.open(uri);
    void reporting(() => closeOldCopies(this.session, uri));
  }

  private async show({ message, line, column = 1 }: Notice): Promise<void> {
    if (line === undefined) {
      void vscode.window.showWarningMessage(plain(message));
    } else {
      void vscode.window.showErrorMessage(plain(message));
      const error = new vscode.Position(line - 1, column - 1);
      await focusEditor(this.file.uri, undefined, new vscode.Range(error, error));
    }
  }

  private releaseSoon(): void {
    clearTimeout(this.releasing);
    this.releasing = setTimeout(() => this.release(), LONGEST_HOLD_MILLISECONDS);
  }

  private release(): void {
    clearTimeout(this.releasing);
    this.previews.stops.set(undefined);
  }
}
