import * as vscode from "vscode";
import type { DebugStop } from "../../viewer/messages";
import { documentOf } from "../documents";

/** Where the debugger has stopped, for the previews to follow. */
export class DebugStops implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  private readonly edits = vscode.workspace.onDidChangeTextDocument(() => {
    if (this.latest) this.changes.fire();
  });
  private latest: { text: string; stop: DebugStop } | undefined;

  readonly onDidChange = this.changes.event;

  set(latest: typeof this.latest): void {
    this.latest = latest;
    this.changes.fire();
  }

  /** A stop fits any document that has the running text, and so none that was edited since. */
  in(uri: vscode.Uri): DebugStop | null {
    return this.latest && documentOf(uri)?.getText() === this.latest.text ? this.latest.stop : null;
  }

  dispose(): void {
    vscode.Disposable.from(this.changes, this.edits).dispose();
  }
}
