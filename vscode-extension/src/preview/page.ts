import { randomUUID } from "node:crypto";
import * as vscode from "vscode";

/** Loads the viewer into a panel. The page can use the bundled files and nothing else. */
export function loadPage(panel: vscode.WebviewPanel, extension: vscode.Uri): void {
  const { webview } = panel;
  const folders = ["dist/viewer", "dist/bridge"].map((path) =>
    vscode.Uri.joinPath(extension, path),
  );
  const address = (path: string) =>
    webview.asWebviewUri(vscode.Uri.joinPath(extension, "dist", path)).toString();
  const nonce = randomUUID();
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource}; font-src ${webview.cspSource}; base-uri 'none'; form-action 'none'`;

  panel.iconPath = vscode.Uri.joinPath(extension, "media/icon.png");
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: folders };
  webview.html = `<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="${policy}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Linework preview</title>
        <link rel="stylesheet" href="${address("viewer/viewer.css")}">
      </head>
      <body>
        <script nonce="${nonce}" src="${address("bridge/bridge.js")}"></script>
        <script nonce="${nonce}" src="${address("viewer/viewer.js")}"></script>
      </body>
    </html>`;
}
