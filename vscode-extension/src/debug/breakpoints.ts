import * as vscode from "vscode";
import { isProgramName, isSame } from "../documents";
import { renamed, savedAs } from "../newNames";

/** Takes a program's breakpoints along through a rename, a move and Save As. */
export function followBreakpoints(): vscode.Disposable {
  // VS Code drops a file's breakpoints when its old name is gone.
  let beforeRename: vscode.SourceBreakpoint[] = [];
  return vscode.Disposable.from(
    vscode.workspace.onWillRenameFiles(() => (beforeRename = breakpointsIn(isProgramName))),
    vscode.workspace.onDidRenameFiles(({ files }) => {
      for (const breakpoint of beforeRename) {
        for (const { to } of renamed([breakpoint.location.uri], files)) {
          vscode.debug.removeBreakpoints([breakpoint]);
          vscode.debug.addBreakpoints([copyTo(to, breakpoint)]);
        }
      }
    }),
    vscode.workspace.onDidSaveTextDocument((saved) => {
      const original = savedAs(saved)?.uri;
      if (!original || breakpointsIn((file) => isSame(file, saved.uri)).length > 0) return;
      const breakpoints = breakpointsIn((file) => isSame(file, original));
      vscode.debug.addBreakpoints(breakpoints.map((each) => copyTo(saved.uri, each)));
    }),
  );
}

function breakpointsIn(isWanted: (file: vscode.Uri) => boolean): vscode.SourceBreakpoint[] {
  return vscode.debug.breakpoints
    .filter((each) => each instanceof vscode.SourceBreakpoint)
    .filter(({ location }) => isWanted(location.uri));
}

function copyTo(file: vscode.Uri, breakpoint: vscode.SourceBreakpoint): vscode.SourceBreakpoint {
  const { location, enabled, condition, hitCondition, logMessage } = breakpoint;
  const place = new vscode.Location(file, location.range);
  return new vscode.SourceBreakpoint(place, enabled, condition, hitCondition, logMessage);
}
