import * as vscode from "vscode";
import type { SavedState } from "../../viewer/messages";
import { type PlotSettings, restorePlotSettings } from "../../viewer/paper";
import { fileOf } from "../debug/oldCopies";
import { documentOf } from "../documents";

const PREFIX = "preview ";
const RENAMED = "renamed ";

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
    return this.storage.get(PREFIX + fileOf(uri).toString());
  }

  /** The files that it has a state of. */
  get files(): vscode.Uri[] {
    const keys = this.storage.keys().filter((key) => key.startsWith(PREFIX));
    return keys.map((key) => vscode.Uri.parse(key.slice(PREFIX.length)));
  }

  set(document: vscode.Uri, state: SavedState | undefined): void {
    const uri = fileOf(document);
    // The name of a closed untitled document goes to the next one, which must start afresh.
    const gone = uri.scheme === "untitled" && !documentOf(uri);
    void this.storage.update(PREFIX + uri.toString(), gone ? undefined : state);
    this.changes.fire();
  }

  /** Forgets a file's old name, but for what it became. */
  noteRename(from: vscode.Uri, to: vscode.Uri): void {
    this.set(from, undefined);
    void this.storage.update(RENAMED + from.toString(), to.toString());
    void this.storage.update(RENAMED + to.toString(), undefined);
  }

  /** What a file is called now, unless a new file has been previewed under its old name. */
  currentName(uri: vscode.Uri): vscode.Uri {
    const renamed = this.storage.get<string>(RENAMED + uri.toString());
    return renamed && !this.get(uri) ? this.currentName(vscode.Uri.parse(renamed)) : uri;
  }
}
