import { randomUUID } from "node:crypto";
import { homedir } from "node:os";
import * as vscode from "vscode";
import { type Rendering, TEXT_FORMATS } from "../../viewer/messages";
import { nameOf } from "../documents";
import { messageOf, plain } from "../failures";
import type { Server } from "../server";

/** Asks for one of the formats that the document's language can be saved in. */
export async function chooseFormat(server: Server, uri: vscode.Uri): Promise<string | undefined> {
  const { formats } = await server.execute<{ formats?: string[] }>("linework.preview", {
    uri: uri.toString(),
  });
  if (!formats?.length) throw new Error(`${nameOf(uri)} draws no picture to export.`);
  return vscode.window.showQuickPick(formats, { placeHolder: "Choose a format" });
}

/** Asks where to save, and writes the drawing there. */
export async function saveDrawing(
  server: Server,
  uri: vscode.Uri,
  format: string,
  options: object,
): Promise<void> {
  const destination = await vscode.window.showSaveDialog({
    defaultUri: vscode.Uri.joinPath(
      folderFor(uri),
      `${nameOf(uri).replace(/\.\w+$/, "")}.${format}`,
    ),
    filters: { [format.toUpperCase()]: [format] },
    saveLabel: "Export",
  });
  if (!destination) return;

  const title = plain(`Exporting ${nameOf(destination)}`);
  const progress = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  await vscode.window.withProgress(progress, async (_, token) => {
    const argument = { ...options, uri: uri.toString(), format };
    try {
      const { content, warning } = await server.execute<Rendering>(
        "linework.render",
        argument,
        token,
      );
      await replace(
        destination,
        Buffer.from(content, TEXT_FORMATS.includes(format) ? "utf8" : "base64"),
      );
      const done = `Exported ${nameOf(destination)}`;
      if (warning) void vscode.window.showWarningMessage(plain(`${done}. ${warning}`));
      else vscode.window.setStatusBarMessage(done, 5000);
    } catch (error) {
      if (!token.isCancellationRequested) throw error;
    }
  });
}

function folderFor(uri: vscode.Uri): vscode.Uri {
  if (vscode.workspace.fs.isWritableFileSystem(uri.scheme)) return vscode.Uri.joinPath(uri, "..");
  return vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir());
}

/** Writes beside the file and then moves, so that a failure leaves an old file whole. */
async function replace(file: vscode.Uri, content: Uint8Array): Promise<void> {
  const { fs } = vscode.workspace;
  const draft = vscode.Uri.joinPath(file, "..", `.${randomUUID()}.part`);
  try {
    await fs.writeFile(draft, content);
    await fs.rename(draft, file, { overwrite: true });
  } catch (error) {
    await fs.delete(draft).then(undefined, () => undefined);
    throw new Error(`${nameOf(file)} could not be written: ${messageOf(error)}`, { cause: error });
  }
}
