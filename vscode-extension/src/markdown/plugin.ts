// Shows fences such as ```firefly picture in VS Code's own Markdown preview.
import * as vscode from "vscode";
import { languages } from "../documents";
import type { Server } from "../server";
import { type Fence, Pictures } from "./pictures";
import { noticeEdit } from "./refresh";

/** After so many edits with no rendering, the document's preview is taken to be closed. */
const MOST_UNRENDERED_EDITS = 30;

// The parts of markdown-it that are used here.

interface Token extends Fence {
  type: string;
}

type Rule = (
  tokens: Token[],
  index: number,
  options: unknown,
  env: { currentDocument?: vscode.Uri } | undefined,
  renderer: { renderAttrs(token: Token): string },
) => string;

export interface MarkdownIt {
  parse(text: string, env: object): Token[];
  renderer: { rules: { fence: Rule } };
}

export class MarkdownPlugin implements vscode.Disposable {
  private readonly documents = new Map<string, { pictures: Pictures; edits: number }>();
  private readonly listeners: vscode.Disposable;
  private engine?: MarkdownIt;

  constructor(private readonly server: Server) {
    const redraw = () => this.documents.forEach(({ pictures }) => pictures.redraw());
    this.listeners = vscode.Disposable.from(
      server.onDidStart(redraw),
      vscode.workspace.onDidChangeConfiguration((it) => {
        if (it.affectsConfiguration("linework.preview")) redraw();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.askAhead(document)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        this.documents.get(uri.toString())?.pictures.want([]);
        this.documents.delete(uri.toString());
      }),
    );
  }

  extend(engine: MarkdownIt): MarkdownIt {
    this.engine = engine;
    const { rules } = engine.renderer;
    const plain = rules.fence;
    rules.fence = (tokens, index, options, env, renderer) => {
      const token = tokens[index];
      const uri = env?.currentDocument;
      if (!uri || !token || !isPicture(token)) return plain(tokens, index, options, env, renderer);
      const html = this.picturesOf(uri).show(tokens.filter(isPicture), token);
      // The outer element's attributes let the preview scroll with the editor.
      return `<div${renderer.renderAttrs(token)}><div class="linework"><div class="handout">${html}</div></div></div>\n`;
    };
    return engine;
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private picturesOf(uri: vscode.Uri): Pictures {
    const pictures = this.documents.get(uri.toString())?.pictures ?? new Pictures(this.server, uri);
    this.documents.set(uri.toString(), { pictures, edits: 0 });
    return pictures;
  }

  /** The preview renders 300 ms after an edit. A picture that is ready by then needs no reload. */
  private askAhead(document: vscode.TextDocument): void {
    const shown = this.documents.get(document.uri.toString());
    if (!shown || !this.engine || shown.edits++ >= MOST_UNRENDERED_EDITS) return;
    noticeEdit();
    shown.pictures.want(this.engine.parse(document.getText(), {}).filter(isPicture));
  }
}

/** A mistyped word counts too, so that the server can say what is wrong with it. */
function isPicture({ type, info }: Token): boolean {
  if (type !== "fence") return false;
  const [name, ...words] = info.trim().toLowerCase().split(/\s+/);
  return (
    words.some((word) => /^(pi[ct]|-?only$)/.test(word)) &&
    languages.some(({ id, extensions }) => id === name || extensions.includes(`.${name}`))
  );
}
