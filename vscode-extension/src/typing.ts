import * as vscode from "vscode";
import { AutoClosed } from "./autoClosed";
import { editorsOf, isLinework } from "./documents";

/** Lets a block be copied key by key, its `}` included, though the editor has added one already. */
export function closeBracketsOnce(): vscode.Disposable {
  const documents = new WeakMap<vscode.TextDocument, AutoClosed>();
  return vscode.workspace.onDidChangeTextDocument(({ document, contentChanges, reason }) => {
    if (!isLinework(document) || contentChanges.length === 0) return;
    // Undo and redo give a reason. They are not typing, and what they bring back must stay.
    if (reason) return void documents.delete(document);
    const brackets = documents.get(document) ?? new AutoClosed();
    documents.set(document, brackets);
    brackets.update(contentChanges, document.getText());
    if (brackets.spare.length > 0) deleteSpare(document, brackets);
  });
}

/** VS Code refuses the edit if another key came first. That key's change then brings a new try. */
function deleteSpare(document: vscode.TextDocument, { spare }: AutoClosed): void {
  void editorsOf(document.uri)[0]?.edit(
    (builder) => {
      for (const { start, end } of spare) {
        builder.delete(new vscode.Range(document.positionAt(start), document.positionAt(end)));
      }
    },
    { undoStopBefore: false, undoStopAfter: false },
  );
}
