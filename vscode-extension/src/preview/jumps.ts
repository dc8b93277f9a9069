// From the picture to the code.
import * as vscode from "vscode";
import { editorsOf, isSame } from "../documents";

/** Gives the focus to an editor of the document that does not cover the preview. */
export async function focusEditor(
  uri: vscode.Uri,
  previewColumn?: vscode.ViewColumn,
  selection?: vscode.Range,
): Promise<vscode.TextEditor> {
  const viewColumn = editorsOf(uri)[0]?.viewColumn ?? columnAwayFrom(uri, previewColumn);
  return vscode.window.showTextDocument(uri, { selection, viewColumn });
}

/** Where the document has a tab already, or else any other column. */
function columnAwayFrom(uri: vscode.Uri, taken?: vscode.ViewColumn): vscode.ViewColumn {
  const groups = vscode.window.tabGroups.all.filter((group) => group.viewColumn !== taken);
  const holdsIt = ({ input }: vscode.Tab) =>
    input instanceof vscode.TabInputText && isSame(input.uri, uri);
  return (
    (groups.find((group) => group.tabs.some(holdsIt)) ?? groups[0])?.viewColumn ??
    vscode.ViewColumn.Beside
  );
}

/** Marks the line that the timeline stands at, as a debugger marks its own. */
export class LineMark implements vscode.Disposable {
  private readonly style = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor("editor.stackFrameHighlightBackground"),
    overviewRulerColor: new vscode.ThemeColor("editorOverviewRuler.rangeHighlightForeground"),
    // High-contrast themes have no highlight colours, only this border.
    outline: "1px dashed",
    outlineColor: new vscode.ThemeColor("contrastActiveBorder"),
  });
  // An editor forgets its decorations when it is hidden.
  private readonly listener = vscode.window.onDidChangeVisibleTextEditors(() => this.paint());
  private marked?: { uri: vscode.Uri; range: vscode.Range };

  set(uri: vscode.Uri, range: vscode.Range | undefined): void {
    this.marked = range && { uri, range };
    this.paint();
    if (range)
      editorsOf(uri)[0]?.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  dispose(): void {
    vscode.Disposable.from(this.style, this.listener).dispose();
  }

  private paint(): void {
    const { marked } = this;
    for (const editor of vscode.window.visibleTextEditors) {
      editor.setDecorations(
        this.style,
        marked && isSame(editor.document.uri, marked.uri) ? [marked.range] : [],
      );
    }
  }
}
