import type * as vscode from "vscode";
import type { SavedState } from "../../viewer/messages";

/** What the viewer keeps for each file, such as its camera and strlang's input. */
export class Memory {
  constructor(private readonly storage: vscode.Memento) {}

  get(uri: vscode.Uri): SavedState | undefined {
    return this.storage.get(`preview ${uri.toString()}`);
  }

  set(uri: vscode.Uri, state: SavedState | undefined): void {
    void this.storage.update(`preview ${uri.toString()}`, state);
  }
}
