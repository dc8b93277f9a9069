import * as vscode from "vscode";
import { messageOf } from "../viewer/errors";
import type { CaseResult } from "../viewer/scene";
import { languages, nameOf } from "./documents";
import type { Server } from "./server";

const PROGRAMS = `**/*{${languages.flatMap(({ extensions }) => extensions).join(",")}}`;

/** What `linework.grade` gives. */
interface Verdict extends CaseResult {
  cases: CaseResult[];
}

/** Null for a file that is no exercise. Without `run`, it only finds that out. */
export function grade(
  server: Server,
  uri: vscode.Uri,
  run = true,
  token?: vscode.CancellationToken,
) {
  return server.execute<Verdict | null>("linework.grade", { uri: uri.toString(), run }, token);
}

/** The Testing view: the workspace's exercises, each with its cases, and which are solved. */
export class ExerciseTests implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController("linework", "Linework exercises");
  private readonly watcher = vscode.workspace.createFileSystemWatcher(PROGRAMS);

  constructor(private readonly server: Server) {
    const { controller, watcher } = this;
    controller.resolveHandler = controller.refreshHandler = () => this.findAll();
    controller.createRunProfile(
      "Compare",
      vscode.TestRunProfileKind.Run,
      (request) => this.run(request),
      true,
    );
    // Many files may come at once, and take their turns. A server that is down says so itself.
    let last = Promise.resolve();
    const saved = (uri: vscode.Uri) =>
      (last = last.then(() => this.add([uri])).catch(() => undefined));
    watcher.onDidCreate(saved);
    watcher.onDidChange(saved);
    watcher.onDidDelete((uri) => controller.items.delete(uri.toString()));
  }

  dispose(): void {
    vscode.Disposable.from(this.controller, this.watcher).dispose();
  }

  private async findAll(): Promise<void> {
    const programs = await vscode.workspace.findFiles(PROGRAMS);
    const known = [...this.controller.items].map(([id]) => vscode.Uri.parse(id));
    await this.add([...known, ...programs].sort((a, b) => a.path.localeCompare(b.path)));
  }

  /** Lists and grades those of the programs that are exercises, and drops the others. */
  private async add(programs: vscode.Uri[]): Promise<void> {
    const { items } = this.controller;
    const exercises = new Set<vscode.TestItem>();
    for (const uri of programs) {
      const id = uri.toString();
      if (await grade(this.server, uri, false)) {
        const item = items.get(id) ?? this.controller.createTestItem(id, nameOf(uri), uri);
        item.description = vscode.workspace.asRelativePath(uri).slice(0, -item.label.length);
        item.sortText = uri.path.replace(/\d+/g, (number) => number.padStart(18, "0"));
        items.add(item);
        exercises.add(item);
      } else items.delete(id);
    }
    if (exercises.size > 0) await this.run(new vscode.TestRunRequest([...exercises]));
  }

  /** The server grades a whole exercise, also when only one of its cases is asked for. */
  private async run(request: vscode.TestRunRequest): Promise<void> {
    const asked = request.include ?? [...this.controller.items].map(([, item]) => item);
    const exercises = new Set(asked.map((item) => item.parent ?? item));
    request.exclude?.forEach((item) => exercises.delete(item));
    const run = this.controller.createTestRun(request, undefined, false);
    exercises.forEach((item) => run.enqueued(item));
    for (const item of exercises) {
      if (run.token.isCancellationRequested) break;
      run.started(item);
      await this.gradeIn(run, item).catch((failure) => {
        if (!run.token.isCancellationRequested)
          run.errored(item, new vscode.TestMessage(messageOf(failure)));
      });
    }
    run.end();
  }

  private async gradeIn(run: vscode.TestRun, item: vscode.TestItem): Promise<void> {
    const verdict = await grade(this.server, vscode.Uri.parse(item.id), true, run.token);
    if (!verdict) return this.controller.items.delete(item.id);
    const cases = verdict.cases.map((result, index) => ({
      result,
      child: Object.assign(this.controller.createTestItem(`${index}`, result.name, item.uri), {
        sortText: `${index}`.padStart(9, "0"),
      }),
    }));
    item.children.replace(cases.map(({ child }) => child));
    for (const { child, result } of cases) report(run, child, result);
    report(run, item, verdict);
  }
}

function report(run: vscode.TestRun, item: vscode.TestItem, { result, hint }: CaseResult): void {
  if (result === "match") run.passed(item);
  else if (result === "unusable") run.errored(item, new vscode.TestMessage(hint));
  else run.failed(item, new vscode.TestMessage(hint));
}
