// The keys of an editor, pressed while its preview has the focus.
import * as vscode from "vscode";
import type { SourceAction } from "../../viewer/messages";
import { focusEditor } from "./jumps";

export async function actOnSource(
  uri: vscode.Uri,
  action: SourceAction,
  previewColumn?: vscode.ViewColumn,
): Promise<void> {
  if (action === "save") {
    await (await vscode.workspace.openTextDocument(uri)).save();
    return;
  }
  // VS Code's `undo` and `redo` take no document: they act on the editor that has the focus.
  const editor = await focusEditor(uri, previewColumn);
  if (editor === vscode.window.activeTextEditor) await vscode.commands.executeCommand(action);
}
