import * as vscode from "vscode";
import type { Position, TextEdit } from "vscode-languageclient";
import { fromPosition, toPosition, toRange } from "./ranges";
import type { Server } from "./server";

interface Nudge {
  version: number;
  edits: TextEdit[];
  /** Where the cursor belongs after the edits. */
  position: Position;
  /** The place value of the digit that was changed. */
  place: number;
}

/** Steps the number at the cursor. Anywhere else, its keys move the line as they usually do. */
export class Nudger {
  /** A held key repeats faster than the server answers, and each step builds on the last. */
  private previous: Promise<unknown> = Promise.resolve();
  /** A held key keeps to its digit even when that disappears: 120, 20, -80. */
  private last?: { spot: string; place: number };

  constructor(private readonly server: Server) {}

  nudge(steps: number): Promise<void> {
    const next = this.previous.then(() => this.step(steps));
    this.previous = next.catch(() => undefined);
    return next;
  }

  private async step(steps: number): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    if (!editor) return;
    const nudge = await this.server
      .execute<Nudge | null>("linework.nudge", {
        uri: editor.document.uri.toString(),
        position: fromPosition(editor.selection.active),
        place: this.last?.spot === spotOf(editor) ? this.last.place : undefined,
        steps,
      })
      .catch(() => null);
    if (!nudge) {
      await vscode.commands.executeCommand(
        `editor.action.moveLines${steps > 0 ? "Up" : "Down"}Action`,
      );
    } else if (nudge.version === editor.document.version) {
      await this.apply(editor, nudge);
    }
  }

  private async apply(editor: vscode.TextEditor, { edits, position, place }: Nudge): Promise<void> {
    const applied = await editor.edit((builder) => {
      for (const { range, newText } of edits) builder.replace(toRange(range), newText);
    });
    if (!applied) return;
    const cursor = new vscode.Selection(toPosition(position), toPosition(position));
    // The user may have moved on while the edit was under way, and must not be pulled back.
    const near = edits.reduce<vscode.Range>((span, edit) => span.union(rangeAfter(edit)), cursor);
    if (!near.contains(editor.selection.active)) return;
    if (!editor.selection.isEqual(cursor)) editor.selection = cursor;
    this.last = { spot: spotOf(editor), place };
  }
}

/** Where an edit's new text stands. */
function rangeAfter({ range, newText }: TextEdit): vscode.Range {
  const start = toPosition(range.start);
  return new vscode.Range(start, start.translate(0, newText.length));
}

/** Changes with each edit and each move of the cursor. */
function spotOf({ document, selection }: vscode.TextEditor): string {
  return [document.uri.toString(), document.version, document.offsetAt(selection.active)].join();
}
