// After an edit, VS Code shows a session's stops in a read-only copy of the text that is running.
import * as vscode from "vscode";
import { documentOf, isOldCopy } from "../documents";
import type { Previews } from "../preview/previews";

/** Closes a session's copies. Where one was in front, the file itself takes its place. */
export async function closeOldCopies(
  session: vscode.DebugSession,
  file: vscode.Uri,
  previews: Previews,
): Promise<void> {
  const isOurs = (uri: vscode.Uri) =>
    isOldCopy(uri) && new URLSearchParams(uri.query).get("session") === session.id;
  const copies = () =>
    vscode.window.tabGroups.all
      .flatMap(({ tabs }) => tabs)
      .filter(({ input }) => input instanceof vscode.TabInputText && isOurs(input.uri));
  const inFront = copies().find(({ isActive }) => isActive)?.group.viewColumn;
  const document = documentOf(file);
  if (previews.following && isOurs(previews.following.uri)) previews.following.open(file);
  if (document && inFront) await vscode.window.showTextDocument(document, inFront);
  await vscode.window.tabGroups.close(copies(), true);
}
