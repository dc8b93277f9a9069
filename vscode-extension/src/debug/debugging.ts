// Connects VS Code's debugger to `linework dap`.
import * as vscode from "vscode";
import { selector } from "../documents";
import type { Java } from "../java";
import type { Previews } from "../preview/previews";
import { followBreakpoints } from "./breakpoints";
import { Launches, type Launch } from "./launches";
import { SessionLink } from "./sessionLink";
import { DEBUG_TYPE } from "./start";

export function registerDebugger(java: Java, previews: Previews): vscode.Disposable {
  return vscode.Disposable.from(
    followBreakpoints(),
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, new Launches(previews)),
    vscode.debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, {
      createDebugAdapterDescriptor: (session) => adapter(java, session),
    }),
    vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
      createDebugAdapterTracker: (session) => new SessionLink(session, previews),
    }),
    vscode.languages.registerEvaluatableExpressionProvider(selector, {
      provideEvaluatableExpression: hovered,
    }),
  );
}

/** Nothing in a launch.json has a say in which Java runs, or in whether files may be used. */
function adapter(java: Java, session: vscode.DebugSession): vscode.DebugAdapterExecutable {
  const { uri } = session.configuration as Launch;
  // The files of a program that is not on disk are in the workspace's folder, if there is one.
  const folder = (session.workspaceFolder ?? vscode.workspace.workspaceFolders?.[0])?.uri;
  const isOnDisk = vscode.Uri.parse(uri).scheme === "file";
  const cwd = !isOnDisk && folder?.scheme === "file" ? folder.fsPath : undefined;
  const usesFiles = vscode.workspace.isTrusted && (isOnDisk || cwd !== undefined);
  const launch = java.launch(usesFiles ? ["dap"] : ["dap", "--no-files"], { terminal: false });
  if (!launch) throw new Error("Linework needs Java to debug a program.");
  return new vscode.DebugAdapterExecutable(launch.program, launch.args, { cwd, env: launch.env });
}

/** The selection under the pointer, or else the name. VS Code's own guess takes all of `a*b`. */
function hovered(document: vscode.TextDocument, position: vscode.Position) {
  const editor = vscode.window.activeTextEditor;
  const selection = editor?.document === document ? editor.selection : undefined;
  const range =
    selection && !selection.isEmpty && selection.contains(position)
      ? selection
      : document.getWordRangeAtPosition(position, /\$\d+|[A-Za-z_]\w*/);
  return range && new vscode.EvaluatableExpression(range);
}
