import { basename, dirname } from "node:path";
import * as vscode from "vscode";
import type { InputFile } from "../viewer/scene";
import { isDrawing } from "./documents";
import type { Java } from "./java";
import type { Server } from "./server";

/**
 * Runs `linework run FILE` in the file's folder. Java is the terminal's own process, so no shell
 * reads the file's name; and as a task, it leaves its output standing when it ends.
 *
 * @param input the path of a file that the program reads in place of the keyboard
 */
export async function runInTerminal(
  java: Java,
  document: vscode.TextDocument,
  input?: string,
): Promise<void> {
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
  const launch = java.launch(["run", `./${name}`, ...(input ? [input] : [])], { terminal });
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

/** The path of a file with the input that the program has in its preview, if it has any there. */
export async function inputFileFor(
  program: vscode.Uri,
  typed: string,
  server: Server,
  { storageUri, globalStorageUri }: vscode.ExtensionContext,
): Promise<string | undefined> {
  if (typed) {
    const copy = vscode.Uri.joinPath(storageUri ?? globalStorageUri, "typed-input.txt");
    await vscode.workspace.fs.writeFile(copy, Buffer.from(typed));
    return copy.fsPath;
  }
  const file = await server.execute<InputFile | null>("linework.preview.inputFile", {
    uri: program.toString(),
  });
  return file ? `./${file.name}` : undefined;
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
