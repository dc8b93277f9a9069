import * as vscode from "vscode";
import { isOldCopy } from "../documents";

export const DEBUG_TYPE = "linework";

export const EMPTY_LAUNCH = { type: DEBUG_TYPE, request: "launch", name: "Linework" };

/** Debugs a document, in place of any Linework session that is running. */
export async function startDebugging(uri: vscode.Uri, fields: object = {}): Promise<void> {
  if (isOldCopy(uri)) throw new Error("This is the older text. Open the file itself to debug it.");
  const running = vscode.debug.activeDebugSession;
  if (running?.type === DEBUG_TYPE) await vscode.debug.stopDebugging(running);
  await vscode.debug.startDebugging(
    vscode.workspace.getWorkspaceFolder(uri),
    { ...EMPTY_LAUNCH, uri: uri.toString(), ...fields },
    { suppressSaveBeforeStart: true },
  );
}
