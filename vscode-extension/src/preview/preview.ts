import * as vscode from "vscode";
import type { Choices } from "../../viewer/choices";
import type { ExportChoice } from "../../viewer/formats";
import type { HostMessage, ViewerMessage } from "../../viewer/messages";
import { fileOf } from "../debug/oldCopies";
import { startDebugging } from "../debug/start";
import { isOldCopy, isOldRevision, isSame, nameOf } from "../documents";
import { reporting } from "../failures";
import { fromPosition, toRange } from "../ranges";
import type { Server } from "../server";
import type { DebugStops } from "./debugStops";
import { saveDrawing } from "./export";
import { GroupLock } from "./groupLock";
import { focusEditor } from "./jumps";
import { CURRENT_LINE, DRAGGED_NUMBER, Marks } from "./marks";
import type { Memory } from "./memory";
import { openForServer, reasonFor } from "./outage";
import { loadPage } from "./page";
import { actOnSource } from "./source";

/** The viewer's commands that change the program, or a file beside it. */
const WRITING = /\.(slide|drop|start|saveTarget|restore\w+)$/;

/** What VS Code keeps of a panel over a reload. */
export interface PanelState {
  uri: string;
  pinned: boolean;
}

/** The viewer's own messages, and one for the bridge. */
export type PageMessage = HostMessage | { type: "keep"; state: PanelState };

/** One panel: the host of a viewer. The viewer asks the server for pictures; this carries them. */
export class Preview {
  pinned: boolean;
  /** The document that is drawn: the file, or the debugger's old copy of it. */
  private shown: vscode.Uri;
  private readonly mark = new Marks(CURRENT_LINE);
  private readonly numbers = new Marks(DRAGGED_NUMBER);
  /** Cancelled with the panel, so that the server stops working for it. */
  private readonly closed = new vscode.CancellationTokenSource();

  constructor(
    readonly panel: vscode.WebviewPanel,
    state: PanelState,
    extension: vscode.Uri,
    private readonly server: Server,
    private readonly memory: Memory,
    private readonly stops: DebugStops,
  ) {
    this.shown = vscode.Uri.parse(state.uri);
    this.pinned = state.pinned;
    const lock = new GroupLock(panel);
    const listeners = [
      panel.webview.onDidReceiveMessage((message: ViewerMessage) =>
        reporting(() => this.receive(message)),
      ),
      panel.onDidChangeViewState(() => {
        this.post({ type: "visibility", visible: panel.visible });
        this.describe();
        lock.update();
      }),
      stops.onDidChange(() => this.post({ type: "stop", stop: stops.in(this.shown) })),
      // Only a cursor that moves is reported, so a picture is first seen whole and undimmed.
      vscode.window.onDidChangeTextEditorSelection(({ textEditor: { document, selection } }) => {
        if (isSame(document.uri, this.shown))
          this.tell("cursor", { position: fromPosition(selection.active) });
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor && !isSame(editor.document.uri, this.shown)) this.tell("cursor");
      }),
    ];
    panel.onDidDispose(() => {
      vscode.Disposable.from(this.mark, this.numbers, lock, ...listeners).dispose();
      this.close();
    });
    loadPage(panel, extension);
    this.describe();
  }

  /** The file that this is the preview of. */
  get uri(): vscode.Uri {
    return fileOf(this.shown);
  }

  open(uri: vscode.Uri): void {
    if (isSame(uri, this.shown)) return;
    this.shown = uri;
    this.start();
  }

  pin(pinned: boolean): void {
    this.pinned = pinned;
    this.describe();
  }

  choose(choices: Partial<Choices>): void {
    this.post({ type: "choose", choices });
  }

  /** An extension's clipboard takes only text, so the viewer does it, and needs the focus. */
  copyImage(): void {
    this.panel.reveal();
    this.post({ type: "copy" });
  }

  /** Only the viewer knows which frame is on the screen. It answers with `save`. */
  export(choice: ExportChoice): void {
    this.post({ type: "export", choice });
  }

  private async receive(message: ViewerMessage): Promise<void> {
    if (message.type === "ready") return this.start();
    const uri = vscode.Uri.parse(message.uri);
    switch (message.type) {
      case "request":
        return this.post(await this.answer(message));
      case "select":
        await focusEditor(uri, this.panel.viewColumn, toRange(message.range));
        return;
      case "source":
        return actOnSource(fileOf(uri), message.action, this.panel.viewColumn);
      case "mark":
        this.mark.set(uri, message.range ? [toRange(message.range)] : []);
        return this.mark.reveal();
      case "numbers":
        return this.numbers.set(uri, message.ranges.map(toRange));
      case "save":
        return saveDrawing(this.server, this.memory, uri, message, message.arguments);
      case "debug":
        return startDebugging(uri, message.launch);
      case "exercise":
        return void (await vscode.commands.executeCommand(
          "linework.openExercise",
          vscode.Uri.joinPath(uri, "..", message.name),
        ));
      case "remember":
        return this.memory.set(uri, message.state);
    }
  }

  private start(): void {
    this.describe();
    this.post({
      type: "open",
      uri: this.shown.toString(),
      name: nameOf(this.uri),
      state: this.memory.get(this.uri),
      undoes: true,
      debugs: true,
      opens: true,
    });
    this.post({ type: "stop", stop: this.stops.in(this.shown) });
  }

  /** Ends the run, which also takes its run-time error out of the editor. */
  private close(): void {
    this.closed.cancel();
    this.tell("close");
  }

  /** Sends the server a command of the preview's. A server that is down has no use for it. */
  private tell(command: "cursor" | "close", argument: object = {}): void {
    this.server
      .execute(`linework.preview.${command}`, { ...argument, uri: this.shown.toString() })
      .catch(() => undefined);
  }

  private async answer(request: ViewerMessage & { type: "request" }): Promise<HostMessage> {
    const { id, uri, command } = request;
    const obstacle = /^linework\.preview($|\.)/.test(command)
      ? (refusalOf(command, vscode.Uri.parse(uri)) ?? (await openForServer(this.shown)))
      : `A preview may not run ${command}.`;
    if (obstacle) return { type: "failure", id, message: obstacle };
    try {
      const result = await this.server.execute(
        command,
        { ...request.arguments, uri },
        this.closed.token,
      );
      return { type: "response", id, result };
    } catch (error) {
      return { type: "failure", id, message: reasonFor(error) };
    }
  }

  /** Brings the tab, its pin button and the state for a reload up to date. */
  private describe(): void {
    this.panel.title = `${this.pinned ? "[Preview]" : "Preview"} ${nameOf(this.uri)}`;
    this.post({ type: "keep", state: { uri: this.uri.toString(), pinned: this.pinned } });
    if (this.panel.active) {
      void vscode.commands.executeCommand("setContext", "linework.previewPinned", this.pinned);
    }
  }

  private post(message: PageMessage): void {
    if (!this.closed.token.isCancellationRequested) void this.panel.webview.postMessage(message);
  }
}

/** VS Code applies an edit even to a read-only copy, where it is lost. */
function refusalOf(command: string, uri: vscode.Uri): string | undefined {
  if (!WRITING.test(command)) return undefined;
  if (isOldCopy(uri))
    return "Nothing was changed: this is the older text, which the debugger is running. Restart or stop it first.";
  if (isOldRevision(uri))
    return "Nothing was changed: this is a read-only copy. Open the file itself.";
  return undefined;
}
