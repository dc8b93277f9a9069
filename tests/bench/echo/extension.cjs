// The least that any preview can do: tell a webview that the text has changed.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- VS Code loads CommonJS.
const vscode = require("vscode");

exports.activate = () =>
  vscode.commands.registerCommand("echo.show", () => {
    const where = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const { webview } = vscode.window.createWebviewPanel("echo", "Echo", where, {
      enableScripts: true,
    });
    webview.html = `<body data-version="0">Echo<script>
      onmessage = ({ data }) => (document.body.dataset.version = document.body.textContent = data);
    </script></body>`;
    vscode.workspace.onDidChangeTextDocument(({ document }) =>
      webview.postMessage(document.version),
    );
  });
