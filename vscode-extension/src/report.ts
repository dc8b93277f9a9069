import { basename } from "node:path";
import * as vscode from "vscode";
import { plain } from "./failures";

const SHOW_PAGE = "linework.showReportPage";
const PAGE_LINK = /<a href="(pupils\/[^"#/]+\.html)(#[^"]*)?">/g;

/** Shows the folder that `linework grade` wrote, in a tab, which a remote window can show too. */
export async function showReport(folder: vscode.Uri): Promise<void> {
  const index = await read(vscode.Uri.joinPath(folder, "index.html"));
  // A tab cannot follow a link to a file, but it can call a command.
  const link = (file: string): string => {
    const argument = JSON.stringify([{ uri: vscode.Uri.joinPath(folder, file).toString() }]);
    return `<a href="command:${SHOW_PAGE}?${encodeURIComponent(encodeURIComponent(argument))}">`;
  };
  show(
    "Grades",
    index
      .replace(PAGE_LINK, (_, page: string) => link(page))
      .replace('<a href="grades.csv">', () => link("grades.csv")),
  );
  void vscode.window
    .showInformationMessage(plain(`The grades are in ${folder.fsPath}.`), "Show Folder")
    .then((choice) => choice && reveal(vscode.Uri.joinPath(folder, "index.html")));
}

/** Follows a link of the overview. */
export async function showReportPage(given?: vscode.Uri | { uri?: string }): Promise<void> {
  if (!given || given instanceof vscode.Uri || !given.uri) return;
  const file = vscode.Uri.parse(given.uri);
  if (file.path.endsWith(".html")) show(basename(file.path, ".html"), await read(file));
  else await vscode.window.showTextDocument(file);
}

/** Shows an exported page in a tab. Its script plays animations, and links strokes to lines. */
export async function showPage(file: vscode.Uri): Promise<void> {
  show(basename(file.path), await read(file), { enableScripts: true });
}

function show(
  title: string,
  html: string,
  options: vscode.WebviewOptions = { enableCommandUris: [SHOW_PAGE] },
): void {
  const panel = vscode.window.createWebviewPanel(
    "linework.report",
    title,
    vscode.ViewColumn.Active,
    { ...options, enableFindWidget: true, localResourceRoots: [] },
  );
  panel.webview.html = html;
}

function reveal(file: vscode.Uri): Thenable<unknown> {
  const command = vscode.env.remoteName ? "revealInExplorer" : "revealFileInOS";
  return vscode.commands.executeCommand(command, file);
}

async function read(file: vscode.Uri): Promise<string> {
  return new TextDecoder().decode(await vscode.workspace.fs.readFile(file));
}
