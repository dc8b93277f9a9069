// Code that the preview points out in the editor.
import * as vscode from "vscode";
import { editorsOf, isSame } from "../documents";

/** The line that the timeline stands at, as a debugger marks its own. */
export const CURRENT_LINE: vscode.DecorationRenderOptions = {
  isWholeLine: true,
  backgroundColor: new vscode.ThemeColor("editor.stackFrameHighlightBackground"),
  overviewRulerColor: new vscode.ThemeColor("editorOverviewRuler.rangeHighlightForeground"),
  // High-contrast themes have no highlight colours, only this border.
  outline: "1px dashed",
  outlineColor: new vscode.ThemeColor("contrastActiveBorder"),
};

/** A number that dragging a handle changes, in the handle's own colour. */
export const DRAGGED_NUMBER: vscode.DecorationRenderOptions = {
  fontWeight: "bold",
  borderRadius: "2px",
  outline: "2px solid",
  outlineColor: new vscode.ThemeColor("textLink.foreground"),
  overviewRulerColor: new vscode.ThemeColor("textLink.foreground"),
};

/** Marks some ranges of one document, in every editor that shows it. */
export class Marks implements vscode.Disposable {
  private readonly style: vscode.TextEditorDecorationType;
  // An editor forgets its decorations when it is hidden.
  private readonly listener = vscode.window.onDidChangeVisibleTextEditors(() => this.paint());
  private marked?: { uri: vscode.Uri; ranges: vscode.Range[] };

  constructor(look: vscode.DecorationRenderOptions) {
    this.style = vscode.window.createTextEditorDecorationType(look);
  }

  set(uri: vscode.Uri, ranges: vscode.Range[]): void {
    this.marked = { uri, ranges };
    this.paint();
  }

  /** Scrolls to the first, if it is out of sight. */
  reveal(): void {
    const { marked } = this;
    if (marked?.ranges[0])
      editorsOf(marked.uri)[0]?.revealRange(
        marked.ranges[0],
        vscode.TextEditorRevealType.InCenterIfOutsideViewport,
      );
  }

  dispose(): void {
    vscode.Disposable.from(this.style, this.listener).dispose();
  }

  private paint(): void {
    const { marked } = this;
    for (const editor of vscode.window.visibleTextEditors) {
      editor.setDecorations(
        this.style,
        marked && isSame(editor.document.uri, marked.uri) ? marked.ranges : [],
      );
    }
  }
}
