import * as vscode from "vscode";

/**
 * Asks the user to choose from a list. When the palette or another list closes, a preview that had
 * the focus takes it back a moment late, which would close an ordinary list.
 */
export function pick<Item extends vscode.QuickPickItem>(
  items: Item[] | Thenable<Item[]>,
  options: vscode.QuickPickOptions,
): Thenable<Item | undefined> {
  return vscode.window.showQuickPick(items, { ...options, ignoreFocusOut: true });
}
