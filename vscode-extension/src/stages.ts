import * as vscode from "vscode";
import { messageOf } from "../viewer/errors";
import { columnBeside, columnForText, nameOf } from "./documents";
import { pick } from "./pick";
import type { Server } from "./server";

const scheme = "linework-stage";

const stages = [
  { id: "tokens", label: "Tokens", description: "the words that the text is cut into" },
  { id: "ast", label: "Syntax Tree", description: "how those words fit together" },
  { id: "ir", label: "Intermediate Form", description: "the checked program, with its types" },
  { id: "bytecode", label: "JVM Bytecode", description: "what the preview runs" },
  { id: "cpp", label: "C++", description: "what linework compile writes" },
];

/**
 * Shows a stage of the compiler as a read-only document that follows edits. Its address,
 * `linework-stage:/NAME.STAGE?SOURCE`, says all there is to know, so it survives a reload.
 */
export class Stages implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changes.event;
  private readonly listeners = [
    vscode.workspace.registerTextDocumentContentProvider(scheme, this),
    vscode.workspace.onDidChangeTextDocument(({ document }) => this.refresh(document.uri)),
  ];

  constructor(private readonly server: Server) {}

  async show(source: vscode.TextDocument): Promise<void> {
    const stage = await pick(stages, { placeHolder: "Choose a stage" });
    if (!stage) return;
    const path = `/${nameOf(source.uri)}.${stage.id}`;
    const uri = vscode.Uri.from({ scheme, path, query: source.uri.toString() });
    await vscode.window.showTextDocument(uri, {
      viewColumn: columnForText(columnBeside(source.uri)),
      preserveFocus: true,
      preview: false,
    });
  }

  async provideTextDocumentContent(uri: vscode.Uri, token: vscode.CancellationToken) {
    const argument = { uri: uri.query, stage: uri.path.split(".").at(-1) };
    try {
      await vscode.workspace.openTextDocument(vscode.Uri.parse(uri.query));
      const dump = await this.server.execute<{ content: string }>("linework.dump", argument, token);
      return dump.content;
    } catch (error) {
      return messageOf(error).replace(/^/gm, "// ");
    }
  }

  dispose(): void {
    vscode.Disposable.from(this.changes, ...this.listeners).dispose();
  }

  private refresh(source: vscode.Uri): void {
    for (const { uri } of vscode.workspace.textDocuments) {
      if (uri.scheme === scheme && uri.query === source.toString()) this.changes.fire(uri);
    }
  }
}
