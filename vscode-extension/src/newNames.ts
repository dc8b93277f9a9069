// Which file a document was, before a rename, a move or Save As.
import * as vscode from "vscode";
import { isLinework, isSame } from "./documents";

/** The files that these renames move, by their own name or by a folder's, with where they go. */
export function renamed(
  files: vscode.Uri[],
  renames: vscode.FileRenameEvent["files"],
): { from: vscode.Uri; to: vscode.Uri }[] {
  return files.flatMap((from) =>
    renames
      .filter(({ oldUri }) => `${from.toString()}/`.startsWith(`${oldUri.toString()}/`))
      .map(({ oldUri, newUri }) => ({
        from,
        to: newUri.with({ path: newUri.path + from.path.slice(oldUri.path.length) }),
      })),
  );
}

/**
 * The document that Save As has just written to this file, if that is how it was saved. VS Code
 * does not say. But the original has the same words, and is still in the tab that the file will get.
 */
export function savedAs(file: vscode.TextDocument): vscode.TextDocument | undefined {
  if (!isLinework(file)) return undefined;
  const active = vscode.window.activeTextEditor?.document;
  // A file that has a tab already was saved as usual, unless an untitled document replaces it.
  const candidates = hasTab(file)
    ? [active?.isUntitled ? active : undefined]
    : [active, ...vscode.workspace.textDocuments];
  return candidates.find((other) => other && hasTab(other) && wordsOf(other) === wordsOf(file));
}

function hasTab({ uri }: vscode.TextDocument): boolean {
  return vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .some(({ input }) => input instanceof vscode.TabInputText && isSame(input.uri, uri));
}

/** Saving may format the text. */
function wordsOf(document: vscode.TextDocument): string {
  return document.getText().replace(/\s/g, "");
}
