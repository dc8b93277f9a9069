import { randomUUID } from "node:crypto";
import { homedir, tmpdir } from "node:os";
import { posix } from "node:path";
import * as vscode from "vscode";
import { messageOf } from "../../viewer/errors";
import { type ExportChoice, exportChoices } from "../../viewer/formats";
import { type Rendering, TEXT_FORMATS } from "../../viewer/messages";
import { plotArguments } from "../../viewer/paper";
import { nameOf } from "../documents";
import { plain, reporting } from "../failures";
import { pick } from "../pick";
import type { Server } from "../server";
import type { Memory } from "./memory";
import { type FileAccess, overwrite } from "./overwrite";
import { pickPaper } from "./paperPicker";

/** Asks for one of the formats that the document's language can be saved in. */
export async function chooseFormat(
  server: Server,
  uri: vscode.Uri,
): Promise<ExportChoice | undefined> {
  const { formats } = await server.execute<{ formats?: string[] }>("linework.preview", {
    uri: uri.toString(),
  });
  if (!formats?.length) throw new Error(`${nameOf(uri)} draws no picture to export.`);
  return pick(exportChoices(formats), { placeHolder: "Choose a format" });
}

/** Asks for a plot's paper and where to save, and writes the drawing there. */
export async function saveDrawing(
  server: Server,
  memory: Memory,
  uri: vscode.Uri,
  { format, plot }: Pick<ExportChoice, "format" | "plot">,
  options: object,
): Promise<void> {
  const paper = plot ? await pickPaper(memory.plot) : undefined;
  if (plot && !paper) return;
  if (paper) memory.plot = paper;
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
    const argument = {
      ...options,
      ...(paper && plotArguments(paper)),
      uri: uri.toString(),
      format,
    };
    try {
      const rendering = await server.execute<Rendering>("linework.render", argument, token);
      await write(
        destination,
        Buffer.from(rendering.content, TEXT_FORMATS.includes(format) ? "utf8" : "base64"),
      );
      void reporting(() => offerToOpen(destination, rendering));
    } catch (error) {
      if (!token.isCancellationRequested) throw error;
    }
  });
}

async function offerToOpen(file: vscode.Uri, { warning, plot }: Rendering): Promise<void> {
  const done = plain(`Exported ${nameOf(file)}${plot ? `: ${plot.summary}` : ""}.`);
  const chosen = warning
    ? await vscode.window.showWarningMessage(`${done} ${plain(warning)}`, "Open")
    : await vscode.window.showInformationMessage(done, "Open");
  if (chosen) await vscode.commands.executeCommand("vscode.open", file);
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
