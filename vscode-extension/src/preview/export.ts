import { homedir } from "node:os";
import * as vscode from "vscode";
import { type ExportChoice, exportChoices, HAS_ERRORS } from "../../viewer/formats";
import { type Rendering, TEXT_FORMATS } from "../../viewer/messages";
import { plotArguments } from "../../viewer/paper";
import { nameOf } from "../documents";
import { plain, reporting } from "../failures";
import { pick } from "../pick";
import { showPage } from "../report";
import type { Server } from "../server";
import type { Memory } from "./memory";
import { pickPaper } from "./paperPicker";

/** Asks for one of the formats that the document's language can be saved in. */
export async function chooseFormat(
  server: Server,
  uri: vscode.Uri,
): Promise<ExportChoice | undefined> {
  const { formats, error } = await server.execute<{ formats: string[]; error?: object }>(
    "linework.preview",
    {
      uri: uri.toString(),
    },
  );
  if (error) throw new Error(HAS_ERRORS);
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
      const rendering = await renderTo(destination, argument, server, token);
      void reporting(() => offerToOpen(destination, rendering));
    } catch (error) {
      if (!token.isCancellationRequested) throw error;
    }
  });
}

async function offerToOpen(
  file: vscode.Uri,
  { warning, plot }: Omit<Rendering, "content">,
): Promise<void> {
  const done = plain(`Exported ${nameOf(file)}${plot ? `: ${plot.summary}` : ""}.`);
  const chosen = warning
    ? await vscode.window.showWarningMessage(`${done} ${plain(warning)}`, "Open")
    : await vscode.window.showInformationMessage(done, "Open");
  if (!chosen) return;
  // An editor would show a page's markup, and a browser can reach only this machine's files.
  if (!/\.html$/i.test(file.path)) await vscode.commands.executeCommand("vscode.open", file);
  else if (file.scheme === "file" && !vscode.env.remoteName) await vscode.env.openExternal(file);
  else await showPage(file);
}

function folderFor(uri: vscode.Uri): vscode.Uri {
  if (vscode.workspace.fs.isWritableFileSystem(uri.scheme)) return vscode.Uri.joinPath(uri, "..");
  return vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir());
}

/** The server writes a file on disk whole or not at all. Other file systems only VS Code can reach. */
async function renderTo(
  file: vscode.Uri,
  argument: { format: string },
  server: Server,
  token: vscode.CancellationToken,
): Promise<Omit<Rendering, "content">> {
  // The save dialog may name a folder that is still to be made.
  await vscode.workspace.fs.createDirectory(vscode.Uri.joinPath(file, ".."));
  if (file.scheme === "file")
    return server.execute("linework.renderToFile", { ...argument, file: file.toString() }, token);
  const rendering = await server.execute<Rendering>("linework.render", argument, token);
  const encoding = TEXT_FORMATS.includes(argument.format) ? "utf8" : "base64";
  await vscode.workspace.fs.writeFile(file, Buffer.from(rendering.content, encoding));
  return rendering;
}
