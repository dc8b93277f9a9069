import * as vscode from "vscode";
import { isAnswer, type PlotQuestion, type PlotSettings, questionsFor } from "../../viewer/paper";
import { pick } from "../pick";

const OTHER = "Other size…";

/** Lists a plot's settings, so that Enter takes those of last time. Undefined if it is cancelled. */
export async function pickPaper(last: PlotSettings): Promise<PlotSettings | undefined> {
  const settings = { ...last };
  for (;;) {
    const items: (vscode.QuickPickItem & { question?: PlotQuestion })[] = [
      { label: `$(check) Export on ${settings.paper}` },
      { label: "change", kind: vscode.QuickPickItemKind.Separator },
      ...questionsFor(settings).map((question) => ({
        label: question.label,
        description: settings[question.name],
        question,
      })),
    ];
    const item = await pick(items, { title: "Pen plot" });
    if (!item?.question) return item && settings;
    const { name } = item.question;
    settings[name] = (await ask(item.question, settings[name])) ?? settings[name];
  }
}

async function ask(question: PlotQuestion, now: string): Promise<string | undefined> {
  const { label: title, choices, other } = question;
  if (choices.length > 0) {
    const labels = other ? [...choices, OTHER] : choices;
    const items = labels.map((label) => ({ label }));
    const chosen = await pick(items, { title, placeHolder: now });
    if (chosen?.label !== OTHER) return chosen?.label;
  }
  const typed = await vscode.window.showInputBox({
    title,
    ignoreFocusOut: true,
    prompt: other?.hint,
    value: choices.includes(now) ? "" : now,
    validateInput: (text) => (isAnswer(question, text.trim()) ? undefined : other?.hint),
  });
  return typed?.trim();
}
