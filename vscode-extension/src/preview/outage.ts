import * as vscode from "vscode";
import { LSPErrorCodes, ResponseError } from "vscode-languageclient/node";
import { documentOf, isLinework, nameOf } from "../documents";

/**
 * The server knows only open documents, and a preview can outlast its file's editor. So this opens
 * the document, or else says why the server cannot have it.
 */
export async function openForServer(uri: vscode.Uri): Promise<string | undefined> {
  try {
    const document = documentOf(uri) ?? (await vscode.workspace.openTextDocument(uri));
    return isLinework(document) ? undefined : `${nameOf(uri)} is not in a Linework language.`;
  } catch {
    return vscode.workspace.fs.stat(uri).then(
      () => `${nameOf(uri)} cannot be opened as text.`,
      () => `${nameOf(uri)} was deleted or moved.`,
    );
  }
}

/**
 * Why a request failed, for the preview to show. Only a refusal is worded for users. The rest say
 * things such as "Pending response rejected since connection got disposed".
 */
export function reasonFor(error: unknown): string {
  return error instanceof ResponseError && error.code === LSPErrorCodes.RequestFailed
    ? error.message
    : 'Waiting for the Linework server. If this lasts, run "Linework: Restart Server".';
}
