import * as vscode from "vscode";

/**
 * A file opens in the active editor group, so after a click in the preview it would open on top
 * of the picture. VS Code passes over a locked group, and so this locks a preview's own.
 */
export class GroupLock implements vscode.Disposable {
  /** Each panel locks once, so that a user who unlocks its group is not overruled. */
  private hasLocked = false;
  private isDisposed = false;
  private readonly listener = vscode.window.tabGroups.onDidChangeTabGroups(() => this.update());

  constructor(private readonly panel: vscode.WebviewPanel) {}

  /** Only the active group can be locked, so this waits for the preview to be given the focus. */
  update(): void {
    const { all, activeTabGroup } = vscode.window.tabGroups;
    const isOwn = this.panel.active && activeTabGroup.viewColumn === this.panel.viewColumn;
    const holdsFiles = activeTabGroup.tabs.some(
      ({ input }) => !(input instanceof vscode.TabInputWebview),
    );
    if (this.hasLocked || !isOwn || holdsFiles || all.length < 2) return;
    this.hasLocked = true;
    void this.lock();
  }

  /** If the preview closes while the command is on its way, that locks another group. */
  private async lock(): Promise<void> {
    await vscode.commands.executeCommand("workbench.action.lockEditorGroup");
    if (this.isDisposed) await vscode.commands.executeCommand("workbench.action.unlockEditorGroup");
  }

  /** A group closes with its last tab, unless it is the only one. That must not stay locked. */
  dispose(): void {
    this.isDisposed = true;
    this.listener.dispose();
    if (this.hasLocked && vscode.window.tabGroups.all.length === 1)
      void vscode.commands.executeCommand("workbench.action.unlockEditorGroup");
  }
}
