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
