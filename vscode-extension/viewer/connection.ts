import type { AboutDocument, Host } from "./messages";

let lastId = 0;

/** A name under which the server keeps one run of a document. */
export function newWatcher(): string {
  return Math.random().toString(36).slice(2);
}

/** The viewer's way to the server and the editor, for one document. */
export class Connection {
  /** Tells this viewer's run from those of others that show the same document. */
  private readonly watcher = newWatcher();
  private readonly waiting = new Map<number, (outcome: { result: unknown } | Error) => void>();

  constructor(
    private readonly host: Host,
    readonly uri: string,
  ) {}

  /** Runs a command of the server, which may answer with nothing. */
  ask<Result>(command: string, argument: object = {}): Promise<Result | undefined> {
    const id = ++lastId;
    return new Promise((resolve, reject) => {
      this.waiting.set(id, (outcome) => {
        this.waiting.delete(id);
        if (outcome instanceof Error) reject(outcome);
        else resolve((outcome.result ?? undefined) as Result | undefined);
      });
      this.post({
        type: "request",
        id,
        command,
        arguments: { watcher: this.watcher, ...argument },
      });
    });
  }

  /** Runs a command whose failure needs no word, because the next scene will fail too. */
  tell(command: string, argument: object = {}): void {
    this.ask(command, argument).catch(() => undefined);
  }

  settle(id: number, outcome: { result: unknown } | Error): void {
    this.waiting.get(id)?.(outcome);
  }

  /** Tells the host something about this document. */
  post(message: AboutDocument): void {
    this.host.post({ ...message, uri: this.uri });
  }
}

/**
 * Keeps the answer to a question that changes quickly, such as what lies under the pointer. Only
 * one request is out at a time, so a slow server is never flooded.
 */
export class Question<Result> {
  answer: Result | undefined;
  private wanted: object | undefined;
  private asked = "";
  private busy = false;

  constructor(
    private readonly connection: Connection,
    private readonly command: string,
    private readonly onAnswer: () => void,
  ) {}

  /** Whether the answer is to the latest question. */
  get isSettled(): boolean {
    return !this.busy;
  }

  /** With no argument, there is no question and so no answer. */
  set(argument: object | undefined): void {
    this.wanted = argument;
    if (!argument) {
      this.answer = undefined;
      this.asked = "";
    } else if (!this.busy && JSON.stringify(argument) !== this.asked) {
      void this.send(argument);
    }
  }

  private async send(argument: object): Promise<void> {
    this.asked = JSON.stringify(argument);
    this.busy = true;
    this.answer = await this.connection.ask<Result>(this.command, argument).catch(() => undefined);
    this.busy = false;
    this.set(this.wanted);
    this.onAnswer();
  }
}
