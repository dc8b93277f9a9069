// A program finds its target and its input by its own name, so a new name leaves them behind.
import * as vscode from "vscode";
import { isProgramName, nameOf } from "./documents";
import { plain, reporting } from "./failures";
import { savedAs } from "./newNames";

/** What follows NAME in the names of an exercise's files. */
const ENDING = /^\.(target\.\w+|input\.txt|exercise\.json)$/;

/** After a rename, a move or Save As, offers to copy an exercise's files to the new name. */
export function followExerciseFiles(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files) void reporting(() => offerCopies(oldUri, newUri));
    }),
    vscode.workspace.onDidSaveTextDocument((saved) => {
      const original = savedAs(saved)?.uri;
      if (original) void reporting(() => offerCopies(original, saved.uri));
    }),
  );
}

/** They are copied and not moved, since a case or another program may use them by the old name. */
async function offerCopies(from: vscode.Uri, to: vscode.Uri): Promise<void> {
  const { fs } = vscode.workspace;
  if (![from, to].every(isProgramName) || !fs.isWritableFileSystem(from.scheme)) return;
  const own = await endingsBeside(to);
  // A target has no target, and another exercise's files must not be mixed with these.
  if (/\.target\.\w+$/i.test(to.path) || own.some((it) => it.startsWith(".target."))) return;
  const left = (await endingsBeside(from)).filter((ending) => !own.includes(ending));
  if (left.length === 0) return;

  const names = left.map((ending) => nameOf(beside(from, ending))).join(", ");
  const message = `${nameOf(to)} no longer finds ${names}: an exercise's files must be beside its program, and have its name.`;
  if (!(await vscode.window.showWarningMessage(plain(message), "Copy to the New Name"))) return;
  for (const ending of left)
    await fs.copy(beside(from, ending), beside(to, ending), { overwrite: false });
}

/** The endings of the exercise's files that a program has. */
async function endingsBeside(program: vscode.Uri): Promise<string[]> {
  const stem = nameOf(beside(program, ""));
  const files = await vscode.workspace.fs.readDirectory(vscode.Uri.joinPath(program, ".."));
  return files
    .filter(([name]) => name.startsWith(stem))
    .map(([name]) => name.slice(stem.length))
    .filter((ending) => ENDING.test(ending))
    .sort();
}

function beside(program: vscode.Uri, ending: string): vscode.Uri {
  return program.with({ path: program.path.replace(/\.\w+$/, ending) });
}
