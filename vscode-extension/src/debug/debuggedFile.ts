import * as vscode from "vscode";
import { type Choices, restore } from "../../viewer/choices";
import { isSame } from "../documents";
import { renamed, savedAs } from "../newNames";
import type { Memory } from "../preview/memory";
import type { Server } from "../server";
import { chosenRun } from "./chosenRun";
import { fieldsOf, type Launch } from "./launches";

/** Follows the file of one session, and tells the adapter what a restart should take. */
export class DebuggedFile implements vscode.Disposable {
  uri: vscode.Uri;
  /** The `uri` of the session's configuration, which a rename does not change. */
  private configured: string;
  /** The preview's choices. A seed or an input from launch.json stands until these change. */
  private chosen: Choices;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly session: vscode.DebugSession,
    private readonly memory: Memory,
    private readonly server: Server,
  ) {
    this.configured = (session.configuration as Launch).uri;
    this.uri = vscode.Uri.parse(this.configured);
    this.chosen = restore(memory.get(this.uri));
    this.listeners = vscode.Disposable.from(
      memory.onDidChange(() => void this.sendChoices()),
      vscode.workspace.onDidOpenTextDocument((document) => this.sendText(document)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.sendText(document);
      }),
      vscode.workspace.onDidRenameFiles(({ files }) => {
        for (const { to } of renamed([this.uri], files)) void this.moveTo(to);
      }),
      vscode.workspace.onDidSaveTextDocument((saved) => {
        const original = savedAs(saved)?.uri;
        if (original && isSame(original, this.uri)) void this.moveTo(saved.uri);
      }),
    );
  }

  /** After an edit of launch.json, a restart may name another program. */
  restartWith({ uri }: Launch): void {
    if (uri === this.configured) return;
    this.configured = uri;
    this.uri = vscode.Uri.parse(uri);
    this.chosen = restore(this.memory.get(this.uri));
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private async moveTo(uri: vscode.Uri): Promise<void> {
    this.uri = uri;
    this.update(fieldsOf(await vscode.workspace.openTextDocument(uri)));
  }

  private sendText(document: vscode.TextDocument): void {
    if (isSame(document.uri, this.uri))
      this.update({ text: document.getText(), language: document.languageId });
  }

  private async sendChoices(): Promise<void> {
    const state = this.memory.get(this.uri);
    // The state of a renamed file is forgotten under its old name.
    if (!state) return;
    const [before, now] = [this.chosen, restore(state)];
    this.chosen = now;
    if (now.seed !== before.seed) this.update({ seed: now.seed });
    if (now.input !== before.input) this.update({ input: now.input });
    if (now.caseIndex === before.caseIndex) return;
    const [old, next] = await Promise.all([
      chosenRun(this.server, this.uri, before),
      chosenRun(this.server, this.uri, now),
    ]);
    // Where neither is a case, the exercise has none. A later choice may have overtaken this one.
    if ((old.useInputFile && next.useInputFile) || this.chosen.caseIndex !== now.caseIndex) return;
    const { seed, input } = this.chosen;
    this.update(next.useInputFile ? { ...next, seed, input } : next);
  }

  /** A session that is ending refuses this, and has no use for it. */
  private update(fields: object): void {
    this.session.customRequest("linework/update", fields).then(undefined, () => undefined);
  }
}
