import { execFile } from "node:child_process";
import { homedir } from "node:os";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { AS_GRADED, writeExerciseFiles, type WritingCommand } from "../viewer/exerciseFiles";
import type { SaveReply } from "../viewer/scene";
import { columnForText } from "./documents";
import { grade } from "./exerciseTests";
import { plain } from "./failures";
import type { Java } from "./java";
import type { Previews } from "./preview/previews";
import type { Server } from "./server";

const FIRST_EXERCISE = "01-line.ff";

/** The exercise to show once its folder has opened, which starts the extension afresh. */
const AWAITED = "linework.awaitedExercise";

/** Asks for a folder, has the command line copy the course there, and opens the first exercise that is unsolved. */
export async function startExercises(
  context: vscode.ExtensionContext,
  java: Java,
  previews: Previews,
): Promise<void> {
  const chosen = await vscode.window.showOpenDialog({
    title: "Choose where to put the folder linework-exercises",
    defaultUri: vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir()),
    canSelectFiles: false,
    canSelectFolders: true,
  });
  if (!chosen?.[0]) return;
  const [parent] = chosen;
  const folder = parent.path.replace(/\/$/, "").endsWith("/linework-exercises")
    ? parent
    : vscode.Uri.joinPath(parent, "linework-exercises");
  const launch = java.launch(["exercises", folder.fsPath], { terminal: false });
  if (!launch) return;
  await promisify(execFile)(launch.program, launch.args, {
    env: { ...process.env, ...launch.env },
  }).catch((failure: Error & { stderr?: string }) => {
    throw new Error(failure.stderr?.trim() || failure.message);
  });

  const first = vscode.Uri.joinPath(folder, FIRST_EXERCISE);
  if (vscode.workspace.getWorkspaceFolder(first)) return showUnsolved(first, previews);
  // A preview reads targets only inside an open folder.
  await context.globalState.update(AWAITED, first.toString());
  const forceNewWindow = vscode.workspace.workspaceFolders !== undefined;
  await vscode.commands.executeCommand("vscode.openFolder", folder, { forceNewWindow });
}

/** Ends what `startExercises` began in another window, if this is the window that it opened. */
export async function showAwaitedExercise(
  context: vscode.ExtensionContext,
  previews: Previews,
): Promise<void> {
  const awaited = context.globalState.get<string>(AWAITED);
  if (!awaited || !vscode.workspace.getWorkspaceFolder(vscode.Uri.parse(awaited))) return;
  await context.globalState.update(AWAITED, undefined);
  await showUnsolved(vscode.Uri.parse(awaited), previews);
}

/** Saves a program's target or restores an exercise's files, and asks before it replaces any. */
export async function writeBeside(
  command: WritingCommand,
  uri: vscode.Uri,
  server: Server,
  previews: Previews,
): Promise<void> {
  const argument = { uri: uri.toString(), input: previews.inputOf(uri) };
  const done = await writeExerciseFiles(
    command,
    (replace) => server.execute<SaveReply>(command, { ...argument, replace }),
    async (question) =>
      Boolean(await vscode.window.showWarningMessage(plain(question), { modal: true }, "Replace")),
  );
  if (!done) return;
  vscode.window.setStatusBarMessage(done, 5000);
  previews.choose(uri, AS_GRADED);
  previews.show(uri);
}

/** Shows the first exercise in the folder of `first` that is unsolved, or else `first` itself. */
async function showUnsolved(first: vscode.Uri, previews: Previews): Promise<void> {
  const folder = vscode.Uri.joinPath(first, "..");
  const files = await vscode.workspace.fs.readDirectory(folder);
  for (const name of files.map(([name]) => name).sort()) {
    const uri = vscode.Uri.joinPath(folder, name);
    const verdict = await grade(previews.server, uri);
    if (verdict && verdict.result !== "match") return showExercise(uri, previews);
  }
  vscode.window.setStatusBarMessage("You have solved every exercise.", 10_000);
  await showExercise(first, previews);
}

export async function showExercise(exercise: vscode.Uri, previews: Previews): Promise<void> {
  await vscode.window.showTextDocument(exercise, {
    viewColumn: columnForText(vscode.ViewColumn.One),
  });
  previews.show(exercise);
}
