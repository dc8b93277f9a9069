// After an edit, VS Code shows a session's stops in a read-only copy of the text that is running.
import * as vscode from "vscode";
import { documentOf, isOldCopy } from "../documents";

/** The file of each session, by its id. It outlasts the session, as a copy's preview may. */
export const debuggedFiles = new Map<string, { uri: vscode.Uri }>();

/** The file that an old copy was made of. Any other document is its own file. */
export function fileOf(uri: vscode.Uri): vscode.Uri {
  return debuggedFiles.get(sessionOf(uri))?.uri ?? uri;
}

/** Closes a session's copies. Where one was in front, the file itself takes its place. */
export async function closeOldCopies(
  session: vscode.DebugSession,
  file: vscode.Uri,
): Promise<void> {
  const copies = () =>
    vscode.window.tabGroups.all
      .flatMap(({ tabs }) => tabs)
      .filter(
        ({ input }) => input instanceof vscode.TabInputText && sessionOf(input.uri) === session.id,
      );
  const inFront = copies().find(({ isActive }) => isActive)?.group.viewColumn;
  const document = documentOf(file);
  if (document && inFront) await vscode.window.showTextDocument(document, inFront);
  await vscode.window.tabGroups.close(copies(), true);
}

/** The id of the session that made an old copy. Empty for any other document. */
function sessionOf(uri: vscode.Uri): string {
  return (isOldCopy(uri) && new URLSearchParams(uri.query).get("session")) || "";
}
