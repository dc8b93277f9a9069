// The extension only connects VS Code to the server and the viewer. What a program means and
// draws is worked out in the server, so that other editors get the same.
import * as vscode from "vscode";
import type { WritingCommand } from "../viewer/exerciseFiles";
import { registerDebugger } from "./debug/debugging";
import { fileOf } from "./debug/oldCopies";
import { startDebugging } from "./debug/start";
import { isDrawing, isLinework, languages, visibleProgram } from "./documents";
import { newDrawing } from "./examples";
import { followExerciseFiles } from "./exerciseCopies";
import { showAwaitedExercise, showExercise, startExercises, writeBeside } from "./exercises";
import { ExerciseTests } from "./exerciseTests";
import { reporting } from "./failures";
import { gradeClass } from "./grading";
import { Java } from "./java";
import { type MarkdownIt, MarkdownPlugin } from "./markdown/plugin";
import { Nudger } from "./nudger";
import { Previews } from "./preview/previews";
import { showReportPage } from "./report";
import { Server } from "./server";
import { Stages } from "./stages";
import { inputFileFor, runInTerminal } from "./terminal";
import { closeBracketsOnce } from "./typing";

let server: Server | undefined;

/** The files at the top of a workspace for which the manifest activates the extension. */
const EXERCISES = "{01-line.ff,*.target.*,*.exercise.json}";

export function activate(context: vscode.ExtensionContext) {
  const java = new Java(context);
  server = new Server(java);
  registerCommands(context, java, server);
  const markdown = new MarkdownPlugin(server);
  context.subscriptions.push(markdown, closeBracketsOnce(), followExerciseFiles());
  void startIfNeeded(server);

  // The manifest's conditions ask `editorLangId in linework.languages`.
  const ids = languages.map(({ id }) => id);
  void vscode.commands.executeCommand("setContext", "linework.languages", ids);

  // This is how `npm start` opens its file with a preview.
  if (context.extensionMode === vscode.ExtensionMode.Development) previewFirstFile();

  return { extendMarkdownIt: (engine: MarkdownIt) => markdown.extend(engine) };
}

/** A window that has only Markdown gets neither a server nor a Testing view. */
async function startIfNeeded(server: Server): Promise<void> {
  const { workspace } = vscode;
  if (workspace.textDocuments.some(isLinework)) server.need();
  else if ((await workspace.findFiles(EXERCISES, null, 1)).length > 0) server.need();
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}

/** These ids differ from those of the server's commands, which the language client registers. */
function registerCommands(context: vscode.ExtensionContext, java: Java, server: Server): void {
  const previews = new Previews(context, server);
  const stages = new Stages(server);
  const nudger = new Nudger(server);
  context.subscriptions.push(registerDebugger(java, previews), server, previews, stages);
  const firstStart = server.onDidStart(() => {
    firstStart.dispose();
    context.subscriptions.push(new ExerciseTests(server));
  });
  void reporting(() => showAwaitedExercise(context, previews));

  /** A menu passes the file's Uri, the server's lens passes `{ uri }`, and a key passes nothing. */
  async function target(given?: vscode.Uri | { uri?: string }): Promise<vscode.TextDocument> {
    const uri = given instanceof vscode.Uri ? given : given?.uri && vscode.Uri.parse(given.uri);
    const chosen = uri || (previews.active?.uri ?? visibleProgram() ?? previews.following?.uri);
    if (chosen) return vscode.workspace.openTextDocument(fileOf(chosen));
    throw new Error('Open a Linework program first. "Linework: New Drawing" offers some examples.');
  }

  /** The ▶ button. A preview also runs a program, and needs neither trust nor a saved file. */
  async function run(document: vscode.TextDocument): Promise<void> {
    if (isDrawing(document) || !vscode.workspace.isTrusted) previews.show(document.uri);
    else
      await runInTerminal(
        java,
        document,
        await inputFileFor(document.uri, previews.inputOf(document.uri), server, context),
      );
  }

  /** A terminal shows only what a drawing prints, so its picture opens too. */
  async function runWithPicture(document: vscode.TextDocument): Promise<void> {
    if (isDrawing(document)) previews.show(document.uri);
    await runInTerminal(java, document);
  }

  async function write(command: WritingCommand): Promise<void> {
    await writeBeside(command, (await target()).uri, server, previews);
  }

  const commands: Record<string, (given?: vscode.Uri) => unknown> = {
    "linework.showPreview": async (given) => previews.show((await target(given)).uri),
    "linework.pinPreview": () => previews.active?.pin(true),
    "linework.unpinPreview": () => previews.active?.pin(false),
    "linework.export": async () => previews.export((await target()).uri),
    "linework.copyImage": () => (previews.active ?? previews.following)?.copyImage(),
    "linework.newDrawing": () => newDrawing(context, previews),
    "linework.startExercises": () => startExercises(context, java, previews),
    "linework.gradeClass": () => gradeClass(java),
    "linework.showReportPage": showReportPage,
    "linework.openExercise": (given) => given && showExercise(given, previews),
    "linework.saveAsTarget": () => write("linework.preview.saveTarget"),
    "linework.restoreTarget": () => write("linework.preview.restoreTarget"),
    "linework.restartExercise": () => write("linework.preview.restoreProgram"),
    "linework.increaseNumber": () => nudger.nudge(+1),
    "linework.decreaseNumber": () => nudger.nudge(-1),
    "linework.run": async (given) => run(await target(given)),
    "linework.runInTerminal": async (given) => runWithPicture(await target(given)),
    "linework.debug": async (given) => startDebugging((await target(given)).uri),
    "linework.showStage": async () => stages.show(await target()),
    "linework.restartServer": () => server.restart(),
    "linework.showLog": () => server.log.show(),
  };
  for (const [id, command] of Object.entries(commands)) {
    context.subscriptions.push(
      vscode.commands.registerCommand(id, (given?: vscode.Uri) => reporting(() => command(given))),
    );
  }
}

function previewFirstFile(): void {
  const watching = vscode.window.onDidChangeActiveTextEditor(preview);
  preview(vscode.window.activeTextEditor);

  function preview(editor?: vscode.TextEditor): void {
    if (!editor || !isLinework(editor.document)) return;
    watching.dispose();
    void vscode.commands.executeCommand("linework.showPreview");
  }
}
