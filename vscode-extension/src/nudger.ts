import * as vscode from "vscode";
import type { Position, TextEdit } from "vscode-languageclient";
import { fromPosition, toPosition, toRange } from "./ranges";
import type { Server } from "./server";

interface Nudge {
  version: number;
  edits: TextEdit[];
  /** Where the cursor belongs after the edits. */
  position: Position;
}

/** Steps the number at the cursor. Anywhere else, its keys move the line as they usually do. */
export class Nudger {
  /** A held key repeats faster than the server answers, and each step builds on the last. */
  private previous: Promise<unknown> = Promise.resolve();

  constructor(private readonly server: Server) {}

  nudge(steps: number): Promise<void> {
    const next = this.previous.then(() => this.step(steps));
    this.previous = next.catch(() => undefined);
    return next;
  }

  private async step(steps: number): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    if (!editor) return;
    const argument = {
      uri: editor.document.uri.toString(),
      position: fromPosition(editor.selection.active),
      steps,
    };
    const nudge = await this.server
      .execute<Nudge | null>("linework.nudge", argument)
      .catch(() => null);
    if (!nudge) {
      await vscode.commands.executeCommand(
        `editor.action.moveLines${steps > 0 ? "Up" : "Down"}Action`,
      );
    } else if (nudge.version === editor.document.version) {
      await apply(editor, nudge);
    }
  }
}

async function apply(editor: vscode.TextEditor, { edits, position }: Nudge): Promise<void> {
  const applied = await editor.edit((builder) => {
    for (const { range, newText } of edits) builder.replace(toRange(range), newText);
  });
  if (applied) editor.selection = new vscode.Selection(toPosition(position), toPosition(position));
}
