import { resolve } from "node:path";
import * as vscode from "vscode";
import { restore } from "../../viewer/choices";
import { isLinework, nameOf, visibleProgram } from "../documents";
import type { Previews } from "../preview/previews";
import { serverSettings } from "../settings";
import { chosenRun } from "./chosenRun";
import { EMPTY_LAUNCH } from "./start";

/** What the adapter is sent. docs/debugging.md explains each field, but `uri`, which is ours. */
export interface Launch extends vscode.DebugConfiguration {
  program: string;
  uri: string;
  text: string;
}

/** Makes a launch of F5, or of an entry in launch.json. */
export class Launches implements vscode.DebugConfigurationProvider {
  constructor(private readonly previews: Previews) {}

  /** With no launch.json, the configuration is empty but for `noDebug`. */
  resolveDebugConfiguration(_: unknown, given: Partial<vscode.DebugConfiguration>) {
    return { ...EMPTY_LAUNCH, ...given };
  }

  /** The text and the input are added this late, so that no `${…}` in them is filled in. */
  async resolveDebugConfigurationWithSubstitutedVariables(
    folder: vscode.WorkspaceFolder | undefined,
    given: vscode.DebugConfiguration,
  ): Promise<Launch> {
    const document = await vscode.workspace.openTextDocument(this.programOf(given, folder));
    const { uri } = document;
    if (!isLinework(document)) throw new Error(`${nameOf(uri)} is not a Linework program.`);
    if (Number.isInteger(given.seed) && !Number.isSafeInteger(given.seed))
      throw new Error("VS Code rounds a `seed` this large. Put it in quotes in launch.json.");
    const { server, memory } = this.previews;
    const chosen = await chosenRun(server, uri, restore(memory.get(uri)));
    this.previews.show(uri);
    return {
      ...chosen,
      ...given,
      ...fieldsOf(document),
      uri: uri.toString(),
      cwd: typeof given.cwd === "string" ? workingFolder(given, folder) : undefined,
      maxStrokes: serverSettings().preview.maxStrokes,
    };
  }

  private programOf(given: vscode.DebugConfiguration, folder?: vscode.WorkspaceFolder): vscode.Uri {
    const { uri, program } = given as Partial<Launch>;
    if (typeof uri === "string") return vscode.Uri.parse(uri);
    if (typeof program !== "string") {
      const shown = this.previews.active?.uri ?? visibleProgram();
      if (!shown) throw new Error("Open the Linework program that you want to debug.");
      return shown;
    }
    // For an untitled document, `${file}` is only its name.
    const open = vscode.workspace.textDocuments.find(
      (document) => document.isUntitled && document.fileName === program,
    );
    return open?.uri ?? vscode.Uri.file(resolve(workingFolder(given, folder), program));
  }
}

/** The fields of a launch that a document gives. Its name is the one that breakpoints have. */
export function fieldsOf(document: vscode.TextDocument) {
  const { uri, languageId } = document;
  const program = uri.scheme === "file" ? uri.fsPath : uri.toString();
  return { program, text: document.getText(), language: languageId };
}

/** A launch's `cwd`, which starts from the workspace's folder. */
function workingFolder(given: vscode.DebugConfiguration, folder?: vscode.WorkspaceFolder): string {
  return resolve(folder?.uri.fsPath ?? "", typeof given.cwd === "string" ? given.cwd : "");
}
