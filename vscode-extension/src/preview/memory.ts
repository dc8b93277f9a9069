import * as vscode from "vscode";
import type { SavedState } from "../../viewer/messages";
import { type PlotSettings, restorePlotSettings } from "../../viewer/paper";
import { documentOf } from "../documents";

/** What the viewer keeps for each file, such as its camera and strlang's input, and the paper. */
export class Memory {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;

  /** @param everywhere what all workspaces share */
  constructor(
    private readonly storage: vscode.Memento,
    private readonly everywhere: vscode.Memento,
  ) {}

  get plot(): PlotSettings {
    return restorePlotSettings(this.everywhere.get("plot"));
  }

  set plot(settings: PlotSettings) {
    void this.everywhere.update("plot", settings);
  }

  get(uri: vscode.Uri): SavedState | undefined {
    return this.storage.get(`preview ${uri.toString()}`);
  }

  set(uri: vscode.Uri, state: SavedState | undefined): void {
    // The name of a closed untitled document goes to the next one, which must start afresh.
    const gone = uri.scheme === "untitled" && !documentOf(uri);
    void this.storage.update(`preview ${uri.toString()}`, gone ? undefined : state);
    this.changes.fire();
  }
}
