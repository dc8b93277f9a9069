import { resolve } from "node:path";
import * as vscode from "vscode";
import { restore } from "../../viewer/choices";
import { isLinework, nameOf, visibleProgram } from "../documents";
import type { Previews } from "../preview/previews";
import { serverSettings } from "../settings";

export const DEBUG_TYPE = "linework";

const EMPTY_LAUNCH = { type: DEBUG_TYPE, request: "launch", name: "Linework" };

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
    const { uri, languageId } = document;
    if (!isLinework(document)) throw new Error(`${nameOf(uri)} is not a Linework program.`);
    const { seed, input } = restore(this.previews.memory.get(uri));
    this.previews.show(uri);
    return {
      seed,
      input,
      ...given,
      program: nameForAdapter(uri),
      uri: uri.toString(),
      text: document.getText(),
      language: languageId,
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
    return open?.uri ?? vscode.Uri.file(resolve(folder?.uri.fsPath ?? "", program));
  }
}

/** Debugs a document, in place of any session that is debugging it now. */
export async function startDebugging(uri: vscode.Uri, fields: object = {}): Promise<void> {
  const running = vscode.debug.activeDebugSession;
  if (running?.type === DEBUG_TYPE && running.configuration.uri === uri.toString()) {
    await vscode.debug.stopDebugging(running);
  }
  await vscode.debug.startDebugging(
    vscode.workspace.getWorkspaceFolder(uri),
    { ...EMPTY_LAUNCH, uri: uri.toString(), ...fields },
    { suppressSaveBeforeStart: true },
  );
}

/** As VS Code itself names a document when it sets breakpoints. */
function nameForAdapter(uri: vscode.Uri): string {
  return uri.scheme === "file" ? uri.fsPath : uri.toString();
}
