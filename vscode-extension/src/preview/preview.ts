import * as vscode from "vscode";
import type { HostMessage, ViewerMessage } from "../../viewer/messages";
import { editorsOf, isSame, nameOf } from "../documents";
import { messageOf, reporting } from "../failures";
import { fromPosition, toRange } from "../ranges";
import type { Server } from "../server";
import { saveDrawing } from "./export";
import { LineMark, select } from "./jumps";
import type { Memory } from "./memory";
import { loadPage } from "./page";

/** What VS Code keeps of a panel over a reload. */
export interface PanelState {
  uri: string;
  pinned: boolean;
}

/** The viewer's own messages, and one for the bridge. */
export type PageMessage = HostMessage | { type: "keep"; state: PanelState };

/** One panel: the host of a viewer. The viewer asks the server for pictures; this carries them. */
export class Preview {
  uri: vscode.Uri;
  pinned: boolean;
  private readonly mark = new LineMark();
  /** Cancelled with the page, so that the server stops working for it. */
  private requests = new vscode.CancellationTokenSource();
  private disposed = false;

  constructor(
    readonly panel: vscode.WebviewPanel,
    state: PanelState,
    extension: vscode.Uri,
    private readonly server: Server,
    private readonly memory: Memory,
  ) {
    this.uri = vscode.Uri.parse(state.uri);
    this.pinned = state.pinned;
    const listeners = [
      panel.webview.onDidReceiveMessage((message: ViewerMessage) =>
        reporting(() => this.receive(message)),
      ),
      panel.onDidChangeViewState(() => {
        this.post({ type: "visibility", visible: panel.visible });
        this.describe();
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.postCursor(textEditor)),
      vscode.window.onDidChangeActiveTextEditor((editor) => editor && this.postCursor(editor)),
    ];
    panel.onDidDispose(() => {
      this.disposed = true;
      this.stop();
      vscode.Disposable.from(this.mark, ...listeners).dispose();
    });
    loadPage(panel, extension);
    this.describe();
  }

  open(uri: vscode.Uri): void {
    if (isSame(uri, this.uri)) return;
    this.stop();
    this.uri = uri;
    this.start();
  }

  pin(pinned: boolean): void {
    this.pinned = pinned;
    this.describe();
  }

  private async receive(message: ViewerMessage): Promise<void> {
    if (message.type === "ready") return this.start();
    const uri = vscode.Uri.parse(message.uri);
    if (message.type === "remember") return this.memory.set(uri, message.state);
    if (!isSame(uri, this.uri) && message.type !== "request") return;
    switch (message.type) {
      case "request":
        return this.post(await this.answer(message));
      case "select":
        return select(uri, toRange(message.range), this.panel.viewColumn);
      case "mark":
        return this.mark.set(uri, message.range ? toRange(message.range) : undefined);
      case "save":
        return saveDrawing(this.server, uri, message.format, message.arguments);
    }
  }

  private start(): void {
    this.requests.cancel();
    this.requests = new vscode.CancellationTokenSource();
    this.describe();
    this.post({
      type: "open",
      uri: this.uri.toString(),
      name: nameOf(this.uri),
      state: this.memory.get(this.uri),
    });
    const [editor] = editorsOf(this.uri);
    if (editor) this.postCursor(editor);
  }

  /** Ends the run, which also takes its run-time error out of the editor. */
  private stop(): void {
    this.requests.cancel();
    this.mark.set(this.uri, undefined);
    const argument = { uri: this.uri.toString() };
    // A server that is down has no run to end.
    this.server.execute("linework.preview.close", argument).catch(() => undefined);
  }

  private async answer(request: ViewerMessage & { type: "request" }): Promise<HostMessage> {
    const { id, uri, command } = request;
    const { token } = this.requests;
    try {
      if (uri !== this.uri.toString() || !/^linework\.preview($|\.)/.test(command)) {
        throw new Error("This preview may not ask for that.");
      }
      // The server knows only open documents, and a preview can outlast its file's editor.
      if (!vscode.workspace.textDocuments.some((document) => isSame(document.uri, this.uri))) {
        await vscode.workspace.openTextDocument(this.uri);
      }
      const result = await this.server.execute(command, { ...request.arguments, uri }, token);
      return { type: "response", id, result };
    } catch (error) {
      return { type: "failure", id, message: messageOf(error) };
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

  private postCursor({ document, selection }: vscode.TextEditor): void {
    const here = isSame(document.uri, this.uri);
    this.post({ type: "cursor", position: here ? fromPosition(selection.active) : null });
  }

  private post(message: PageMessage): void {
    if (!this.disposed) void this.panel.webview.postMessage(message);
  }
}
