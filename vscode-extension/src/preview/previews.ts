import * as vscode from "vscode";
import { type Choices, restore } from "../../viewer/choices";
import { exportArguments } from "../../viewer/formats";
import { fileOf } from "../debug/oldCopies";
import { columnBeside, isLinework, isSame } from "../documents";
import { renamed, savedAs } from "../newNames";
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
    vscode.workspace.onDidSaveTextDocument((document) => this.followSaveAs(document)),
    vscode.workspace.onDidCloseTextDocument((document) => this.forgetIfGone(document)),
    // A file's editor takes the new name before the rename is reported, and its preview follows.
    vscode.workspace.onWillRenameFiles(({ files }) => {
      for (const { from, to } of renamed(this.memory.files, files)) this.copyState(from, to);
    }),
    vscode.workspace.onDidRenameFiles(({ files }) => {
      const shown = [...this.open].map(({ uri }) => uri);
      for (const { from, to } of renamed(shown, files)) this.showing(from)?.open(to);
      for (const { from, to } of renamed(this.memory.files, files))
        this.memory.noteRename(from, to);
    }),
  ];

  constructor(
    private readonly context: vscode.ExtensionContext,
    readonly server: Server,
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

  /** A file and the debugger's old copy of it share one preview. */
  showing(uri: vscode.Uri): Preview | undefined {
    return [...this.open].find((preview) => isSame(preview.uri, fileOf(uri)));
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

  /** Saves the drawing as its preview shows it, or last showed it. */
  async export(uri: vscode.Uri): Promise<void> {
    const { server, memory } = this;
    const choice = await chooseFormat(server, uri);
    if (!choice) return;
    const preview = this.showing(uri);
    if (preview?.panel.visible) return preview.export(choice);
    const options = exportArguments(choice, memory.get(uri)?.render ?? {}, this.inputOf(uri));
    await saveDrawing(server, memory, uri, choice, options);
  }

  /** What was typed into a text program's preview. */
  inputOf(uri: vscode.Uri): string {
    return restore(this.memory.get(uri)).input;
  }

  /** Changes a file's choices, whether or not its preview is open. */
  choose(uri: vscode.Uri, choices: Partial<Choices>): void {
    this.memory.set(uri, { ...this.memory.get(uri), ...choices });
    this.showing(uri)?.choose(choices);
  }

  deserializeWebviewPanel(panel: vscode.WebviewPanel, state?: PanelState): Promise<void> {
    // After a reload, a hidden panel comes back only when it is shown, and may have missed a rename.
    const uri = state && this.memory.currentName(vscode.Uri.parse(state.uri)).toString();
    if (uri) this.adopt(panel, { ...state, uri });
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
    if (isLinework(document)) (this.showing(document.uri) ?? this.following)?.open(document.uri);
  }

  private followSaveAs(saved: vscode.TextDocument): void {
    const original = savedAs(saved)?.uri;
    if (!original) return;
    this.copyState(original, saved.uri);
    this.showing(original)?.open(saved.uri);
  }

  private copyState(from: vscode.Uri, to: vscode.Uri): void {
    this.memory.set(to, this.memory.get(from));
  }

  /** A closed file can still be read, but a closed untitled document is gone, and its name free. */
  private forgetIfGone(document: vscode.TextDocument): void {
    if (!document.isUntitled || !document.isClosed) return;
    this.showing(document.uri)?.panel.dispose();
    this.memory.set(document.uri, undefined);
  }
}
