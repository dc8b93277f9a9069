// A refresh reloads the Markdown preview's page, and an edit that VS Code sends to the page during
// the reload is lost. So typing soon after a refresh is followed by another refresh.
import * as vscode from "vscode";

const RELOAD_MILLISECONDS = 2000;
const QUIET_MILLISECONDS = 1000;

let refreshedAt = -Infinity;
let next: ReturnType<typeof setTimeout> | undefined;

export function refreshPreviews(): void {
  clearTimeout(next);
  next = undefined;
  refreshedAt = performance.now();
  void vscode.commands.executeCommand("markdown.preview.refresh");
}

export function noticeEdit(): void {
  if (next === undefined && performance.now() - refreshedAt > RELOAD_MILLISECONDS) return;
  clearTimeout(next);
  next = setTimeout(refreshPreviews, QUIET_MILLISECONDS);
}
