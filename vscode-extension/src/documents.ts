import * as vscode from "vscode";
import { contributes } from "../package.json";

export const languages = contributes.languages;

/** By language and not by scheme, so that untitled and remote documents are served too. */
export const selector = languages.map(({ id }) => ({ language: id }));

export function isLinework(document: vscode.TextDocument): boolean {
  return languages.some(({ id }) => id === document.languageId);
}

/** As `isLinework`, for a file that need not be open. */
export function isProgramName({ path }: vscode.Uri): boolean {
  return languages.some(({ extensions }) =>
    extensions.some((it) => path.toLowerCase().endsWith(it)),
  );
}

/** Whether the document's language makes pictures. */
export function isDrawing(document: vscode.TextDocument): boolean {
  return isLinework(document) && document.languageId !== "strlang";
}

/**
 * Whether this is a copy that is only there to be compared, such as the left side of a diff. Each
 * source of those has its own scheme (`git`, `gitlens`, `vscode-local-history`…), but all are
 * read-only and lie outside the workspace's folders.
 */
export function isOldRevision(uri: vscode.Uri): boolean {
  const editable =
    ["untitled", "vscode-notebook-cell"].includes(uri.scheme) ||
    vscode.workspace.fs.isWritableFileSystem(uri.scheme);
  return !editable && !vscode.workspace.getWorkspaceFolder(uri);
}

/** Whether this is the debugger's read-only copy of a text that has been edited since it started. */
export function isOldCopy(uri: vscode.Uri): boolean {
  return uri.scheme === "debug";
}

/** The program in the active editor, or else in any that can be seen. */
export function visibleProgram(): vscode.Uri | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find((editor) => editor && isLinework(editor.document))?.document.uri;
}

/** Undefined unless VS Code has it open already. */
export function documentOf(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => isSame(document.uri, uri));
}

export function editorsOf(uri: vscode.Uri): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter((editor) => isSame(editor.document.uri, uri));
}

export function isSame(a: vscode.Uri, b: vscode.Uri): boolean {
  return a.toString() === b.toString();
}

export function nameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf("/") + 1);
}

/** The column to the right of the document's own, wherever the focus is. */
export function columnBeside(uri: vscode.Uri): vscode.ViewColumn {
  const column = editorsOf(uri)[0]?.viewColumn;
  return column ? column + 1 : vscode.ViewColumn.Beside;
}

/** The first column from this one on where a text covers no preview. It may be a new column. */
export function columnForText(first: vscode.ViewColumn): vscode.ViewColumn {
  const group = vscode.window.tabGroups.all.find(({ viewColumn }) => viewColumn === first);
  const shown = group?.activeTab?.input;
  // VS Code puts a prefix of its own before a panel's type.
  const isPreview =
    shown instanceof vscode.TabInputWebview && shown.viewType.endsWith("linework.preview");
  return isPreview ? columnForText(first + 1) : first;
}
