import { spawn } from "node:child_process";
import { once } from "node:events";
import { homedir } from "node:os";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import * as vscode from "vscode";
import type { Java, Launch } from "./java";
import { showReport } from "./report";

/** Asks for a class's work and the exercises, has `linework grade` write a folder beside the work, and shows it. */
export async function gradeClass(java: Java): Promise<void> {
  if (!vscode.workspace.isTrusted) throw new Error("Grade a Class needs a trusted workspace.");
  // On Windows and Linux, a dialog offers either files or folders.
  const form = await vscode.window.showQuickPick(
    [
      { label: "A zip", detail: "as Moodle, Canvas or Google Classroom gives it", isZip: true },
      { label: "A folder", detail: "with a folder or a repository for each pupil", isZip: false },
    ],
    { title: "Grade a Class", placeHolder: "What holds the pupils' work?" },
  );
  const work = form && (await choose("Choose the pupils' work", form.isZip));
  const exercises = work && (await choose("Choose the folder of your exercises", false));
  if (!work || !exercises) return;

  const out = work.with({ path: `${work.path.replace(/(\.zip|\/)$/i, "")}-grades` });
  const words = ["grade", work.fsPath, "--exercises", exercises.fsPath, "-o", out.fsPath];
  const launch = java.launch(words, { terminal: false });
  if (!launch) return;
  const finished = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title: "Grading", cancellable: true },
    (progress, cancelled) => run(launch, progress, cancelled),
  );
  if (finished) await showReport(out);
}

async function choose(title: string, isZip: boolean): Promise<vscode.Uri | undefined> {
  const chosen = await vscode.window.showOpenDialog({
    title,
    defaultUri: vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir()),
    canSelectFiles: isZip,
    canSelectFolders: !isZip,
    ...(isZip && { filters: { Zip: ["zip"] } }),
  });
  return chosen?.[0];
}

/** Gives false if it was cancelled, which leaves an earlier grading as it was. */
async function run(
  { program, args, env }: Launch,
  progress: vscode.Progress<{ message: string; increment: number }>,
  cancelled: vscode.CancellationToken,
): Promise<boolean> {
  const grading = spawn(program, args, { env: { ...process.env, ...env } });
  cancelled.onCancellationRequested(() => grading.kill());
  createInterface({ input: grading.stdout }).on("line", (line) => {
    const [, number, count] = /^\[(\d+)\/(\d+)\]/.exec(line) ?? [];
    if (!count) return;
    progress.report({ message: `${number} of ${count} pupils`, increment: 100 / Number(count) });
  });
  const [errors] = await Promise.all([text(grading.stderr), once(grading, "close")]);
  if (grading.exitCode === 0 || cancelled.isCancellationRequested) return grading.exitCode === 0;
  throw new Error(/^linework: (.*)/m.exec(errors)?.[1] ?? (errors.trim() || "The grading failed."));
}
