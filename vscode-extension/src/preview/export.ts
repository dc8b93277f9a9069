import { randomUUID } from "node:crypto";
import { homedir, tmpdir } from "node:os";
import { posix } from "node:path";
import * as vscode from "vscode";
import { type Rendering, TEXT_FORMATS } from "../../viewer/messages";
import { nameOf } from "../documents";
import { messageOf, plain } from "../failures";
import type { Server } from "../server";
import { type FileAccess, overwrite } from "./overwrite";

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
      await write(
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

async function write(file: vscode.Uri, content: Uint8Array): Promise<void> {
  const draftIn = (folder: vscode.Uri) =>
    accessTo(vscode.Uri.joinPath(folder, `linework-${randomUUID()}${posix.extname(file.path)}`));
  try {
    // A file may be writable in a folder that is not.
    await overwrite(accessTo(file), content, [
      draftIn(vscode.Uri.joinPath(file, "..")),
      draftIn(vscode.Uri.file(tmpdir())),
    ]);
  } catch (error) {
    throw new Error(`${nameOf(file)} could not be written: ${messageOf(error)}`, { cause: error });
  }
}

function accessTo(uri: vscode.Uri): FileAccess {
  const { fs } = vscode.workspace;
  return {
    path: uri.scheme === "file" ? uri.fsPath : uri.toString(true),
    async read() {
      try {
        return await fs.readFile(uri);
      } catch (error) {
        if (error instanceof vscode.FileSystemError && error.code === "FileNotFound")
          return undefined;
        throw error;
      }
    },
    write: async (content) => fs.writeFile(uri, content),
    delete: async () => fs.delete(uri),
  };
}
