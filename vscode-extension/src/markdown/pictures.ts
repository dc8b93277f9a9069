import * as vscode from "vscode";
import { messageOf } from "../../viewer/errors";
import type { Server } from "../server";
import { refreshPreviews } from "./refresh";

export interface Fence {
  /** The words after the opening backticks. */
  info: string;
  content: string;
}

interface Request {
  cancellation: vscode.CancellationTokenSource;
  html?: string;
  /** Whether the preview was rendered without this answer, and so must be rendered again. */
  missed?: boolean;
}

const keyOf = ({ info, content }: Fence) => `${info}\n${content}`;

/** The server's pictures for one Markdown document. Rendering cannot wait, so it takes what is here. */
export class Pictures {
  private readonly requests = new Map<string, Request>();
  /** What each fence last showed, by its position. It stays until the new picture has come. */
  private readonly shown: string[] = [];

  constructor(
    private readonly server: Server,
    private readonly uri: vscode.Uri,
  ) {}

  /** The HTML for one of the document's fences. */
  show(all: Fence[], fence: Fence): string {
    this.want(all);
    const position = all.indexOf(fence);
    const request = this.requestFor(fence);
    if (request.html === undefined) request.missed = true;
    else this.shown[position] = request.html;
    return this.shown[position] ?? '<p class="faint">Drawing…</p>';
  }

  /** Asks for the fences that are new, and gives up those that are gone. */
  want(fences: Fence[]): void {
    const wanted = new Set(fences.map(keyOf));
    for (const [key, { cancellation }] of this.requests) {
      if (wanted.has(key)) continue;
      cancellation.cancel();
      this.requests.delete(key);
    }
    fences.forEach((fence) => this.requestFor(fence));
  }

  /** Forgets the answers, since the server or its limits have changed. */
  redraw(): void {
    const answered = [...this.requests].filter(([, { html }]) => html !== undefined);
    answered.forEach(([key]) => this.requests.delete(key));
    if (answered.length > 0) refreshPreviews();
  }

  private requestFor(fence: Fence): Request {
    let request = this.requests.get(keyOf(fence));
    if (!request) {
      request = { cancellation: new vscode.CancellationTokenSource() };
      this.requests.set(keyOf(fence), request);
      void this.ask(fence, request);
    }
    return request;
  }

  private async ask({ info, content }: Fence, request: Request): Promise<void> {
    const { token } = request.cancellation;
    const argument = { uri: this.uri.toString(), info, code: content };
    request.html = await this.server
      .execute<{ html: string }>("linework.fence", argument, token)
      .then(
        ({ html }) => html,
        (failure) => `<p class="problem">${escaped(messageOf(failure))}</p>`,
      );
    if (request.missed && !token.isCancellationRequested) refreshPreviews();
  }
}

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}
