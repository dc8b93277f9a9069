import * as vscode from "vscode";
import { columnBeside, isLinework, isSame } from "../documents";
import type { Server } from "../server";
import { DebugStops } from "./debugStops";
import { chooseFormat, saveDrawing } from "./export";
import { Memory } from "./memory";
import { Preview, type PanelState } from "./preview";

const viewType = "linework.preview";

/** The window's preview panels. One follows the active file; any others are pinned to theirs. */
export class Previews implements vscode.WebviewPanelSerializer, vscode.Disposable {
  private readonly open = new Set<Preview>();
  readonly memory: Memory;
  readonly stops = new DebugStops();
  private readonly listeners = [
    vscode.window.registerWebviewPanelSerializer(viewType, this),
    vscode.window.onDidChangeActiveTextEditor((editor) => editor && this.follow(editor.document)),
    // Choosing a language for a document opens it anew.
    vscode.workspace.onDidOpenTextDocument((document) => {
      if (document === vscode.window.activeTextEditor?.document) this.follow(document);
    }),
    vscode.workspace.onDidSaveTextDocument((document) => this.moveIfFirstSave(document)),
    vscode.workspace.onDidCloseTextDocument((document) => this.forgetIfGone(document)),
    vscode.workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files) this.move(oldUri, newUri);
    }),
  ];

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    this.memory = new Memory(context.workspaceState, context.globalState);
  }

  /** The preview that has the focus. */
  get active(): Preview | undefined {
    return [...this.open].find((preview) => preview.panel.active);
  }

  get following(): Preview | undefined {
    return [...this.open].find((preview) => !preview.pinned);
  }

  /** Shows a document's preview beside it, and leaves the focus in the editor. */
  show(uri: vscode.Uri): void {
    const viewColumn = columnBeside(uri);
    const preview = this.showing(uri) ?? this.following;
    if (preview) {
      preview.open(uri);
      if (!preview.panel.visible) preview.panel.reveal(viewColumn, true);
    } else {
      // The page is kept while hidden, so an animation goes on from where it was.
      const panel = vscode.window.createWebviewPanel(
        viewType,
        "Preview",
        { viewColumn, preserveFocus: true },
        { retainContextWhenHidden: true },
      );
      this.adopt(panel, { uri: uri.toString(), pinned: false });
    }
  }

  /** Saves the drawing as its preview last showed it. */
  async export(uri: vscode.Uri): Promise<void> {
    const { server, memory } = this;
    const choice = await chooseFormat(server, uri);
    if (choice) await saveDrawing(server, memory, uri, choice, memory.get(uri)?.render ?? {});
  }

  /** What was typed into a text program's preview. */
  inputOf(uri: vscode.Uri): unknown {
    return this.memory.get(uri)?.input;
  }

  deserializeWebviewPanel(panel: vscode.WebviewPanel, state?: PanelState): Promise<void> {
    if (state) this.adopt(panel, state);
    else panel.dispose();
    return Promise.resolve();
  }

  dispose(): void {
    vscode.Disposable.from(this.stops, ...this.listeners).dispose();
  }

  private adopt(panel: vscode.WebviewPanel, state: PanelState): void {
    const preview = new Preview(
      panel,
      state,
      this.context.extensionUri,
      this.server,
      this.memory,
      this.stops,
    );
    this.open.add(preview);
    panel.onDidDispose(() => this.open.delete(preview));
  }

  private follow(document: vscode.TextDocument): void {
    if (isLinework(document) && !this.showing(document.uri)) this.following?.open(document.uri);
  }

  private move(from: vscode.Uri, to: vscode.Uri): void {
    this.memory.set(to, this.memory.get(from));
    this.memory.set(from, undefined);
    this.showing(from)?.open(to);
  }

  /** Nothing says which untitled document became a file, but it has the same words. */
  private moveIfFirstSave(file: vscode.TextDocument): void {
    const words = (document: vscode.TextDocument) => document.getText().replace(/\s/g, "");
    const draft = vscode.workspace.textDocuments.find(
      (document) =>
        document.isUntitled && this.showing(document.uri) && words(document) === words(file),
    );
    if (draft) this.move(draft.uri, file.uri);
  }

  /** A closed file can still be read, but a closed untitled document is gone, and its name free. */
  private forgetIfGone(document: vscode.TextDocument): void {
    if (!document.isUntitled || !document.isClosed) return;
    this.showing(document.uri)?.panel.dispose();
    this.memory.set(document.uri, undefined);
  }

  private showing(uri: vscode.Uri): Preview | undefined {
    return [...this.open].find((preview) => isSame(preview.uri, uri));
  }
}
