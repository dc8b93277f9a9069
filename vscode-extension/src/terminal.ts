import { basename, dirname } from "node:path";
import * as vscode from "vscode";
import { isDrawing } from "./documents";
import type { Java } from "./java";

/**
 * Runs `linework run FILE` in the file's folder. Java is the terminal's own process, so no shell
 * reads the file's name; and as a task, it leaves its output standing when it ends.
 */
export async function runInTerminal(java: Java, document: vscode.TextDocument): Promise<void> {
  if (!vscode.workspace.isTrusted) throw new Error("Run in Terminal needs a trusted workspace.");
  const unsaved = document.isUntitled || document.isDirty;
  const uri = unsaved ? await vscode.workspace.save(document.uri) : document.uri;
  if (!uri) return;
  if (uri.scheme !== "file")
    throw new Error("Run in Terminal needs a file on disk. Save a copy first.");
  // VS Code fills in ${…} in every part of a task, and has no way to quote it.
  if (/\$\{.*\}/.test(uri.fsPath)) {
    throw new Error("VS Code cannot run a file with ${…} in its path. Rename it, and try again.");
  }

  const name = basename(uri.fsPath);
  // On a terminal, `run` advises `linework preview` for a drawing, and the extension puts no
  // `linework` on the PATH.
  const terminal = !isDrawing(document);
  // The dot keeps a name that starts with - or @ from being read as an option.
  const launch = java.launch(["run", `./${name}`], { terminal });
  if (!launch) return;
  const process = new vscode.ProcessExecution(launch.program, launch.args, {
    cwd: dirname(uri.fsPath),
    env: launch.env,
  });
  const definition = { type: "linework", file: uri.fsPath };
  const task = new vscode.Task(
    definition,
    vscode.TaskScope.Workspace,
    name,
    "Linework",
    process,
    [],
  );
  task.presentationOptions = { echo: false, focus: true, clear: true };
  await endEarlierRun(uri.fsPath);
  await vscode.tasks.executeTask(task);
}

/** A program that waits for input is often still running when it is run again. */
function endEarlierRun(file: string): Promise<void> {
  const earlier = vscode.tasks.taskExecutions.find(
    ({ task }) => task.definition.type === "linework" && task.definition.file === file,
  );
  return new Promise((resolve) => {
    if (!earlier) return resolve();
    const waiting = vscode.tasks.onDidEndTask(({ execution }) => {
      if (execution !== earlier) return;
      waiting.dispose();
      resolve();
    });
    earlier.terminate();
  });
}
