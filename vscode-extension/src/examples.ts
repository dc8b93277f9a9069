import { readdir, readFile } from "node:fs/promises";
import { extname, join, parse } from "node:path";
import * as vscode from "vscode";
import { columnForText, languages } from "./documents";
import { pick } from "./pick";
import type { Previews } from "./preview/previews";

/** The walkthrough's steps need a name to misspell, a loop and sliders, and its pictures show this. */
const TOUR_EXAMPLE = "rose.ff";

/** Offers the examples by language, and opens a copy of one, unsaved, with its preview. */
export async function newDrawing(
  context: vscode.ExtensionContext,
  previews: Previews,
): Promise<void> {
  const example = await pick(choices(context.asAbsolutePath("dist/examples")), {
    placeHolder: "Choose an example to start from",
    matchOnDescription: true,
    matchOnDetail: true,
  });
  if (!example?.source) return;
  const document = await vscode.workspace.openTextDocument(example.source);
  await vscode.window.showTextDocument(document, columnForText(vscode.ViewColumn.One));
  previews.show(document.uri);
}

interface Choice extends vscode.QuickPickItem {
  source?: { language: string; content: string };
}

type Example = Choice & Required<Pick<Choice, "source">>;

async function choices(folder: string): Promise<Choice[]> {
  const tour = [heading("Start here")];
  const rest: Choice[] = [];
  for (const { id, aliases, extensions } of languages) {
    const title = aliases[0] ?? id;
    const examples: Example[] = [];
    for (const file of await readdir(join(folder, id))) {
      if (!extensions.includes(extname(file))) continue;
      const content = await readFile(join(folder, id, file), "utf8");
      (file === TOUR_EXAMPLE ? tour : examples).push({
        label: parse(file).name,
        description: title,
        detail: firstSentence(content),
        source: { language: id, content },
      });
    }
    // The shortest program is the one to start a language with.
    examples.sort((a, b) => a.source.content.length - b.source.content.length);
    rest.push(heading(title), ...examples);
  }
  return [...tour, ...rest];
}

function heading(label: string): Choice {
  return { label, kind: vscode.QuickPickItemKind.Separator };
}

/** Each example starts with a comment that describes it. */
function firstSentence(program: string): string | undefined {
  const prose = program.replace(/^\s*(\/\*+|\/\/|\*)/gm, "").replace(/\s+/g, " ");
  return /\S.*?[.!?](?= |$)/.exec(prose)?.[0];
}
