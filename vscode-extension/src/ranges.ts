// Positions as the protocol and the viewer write them, and as VS Code wants them.
import * as vscode from "vscode";
import type { Position, Range } from "../viewer/positions";

export function toPosition({ line, character }: Position): vscode.Position {
  return new vscode.Position(line, character);
}

export function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(toPosition(start), toPosition(end));
}

export function fromPosition({ line, character }: vscode.Position): Position {
  return { line, character };
}
