import * as vscode from "vscode";
import { restore } from "../../viewer/choices";
import type { DebugStop } from "../../viewer/messages";
import { isSame } from "../documents";
import type { Previews } from "../preview/previews";
import type { Launch } from "./launches";

/** A program that runs for longer than this has its preview to itself again. */
const LONGEST_HOLD_MILLISECONDS = 1000;

/** The messages that matter here. The two events are the adapter's own. */
type Message =
  | { event: "linework/started"; body: { text: string; seed: number; input: string } }
  | { event: "linework/progress"; body: Omit<DebugStop, "seed" | "input"> }
  | { event: "terminated" }
  | { event?: undefined; command?: string; success?: boolean };

/** Tells the previews where one session stops, and tells its adapter what a restart should take. */
export class SessionLink implements vscode.DebugAdapterTracker {
  private run = { text: "", seed: 0, input: "" };
  private releasing: NodeJS.Timeout | undefined;
  private readonly listeners: vscode.Disposable;

  constructor(
    session: vscode.DebugSession,
    private readonly previews: Previews,
  ) {
    const uri = vscode.Uri.parse((session.configuration as Launch).uri);
    // A session that is ending refuses this, and has no use for it.
    const update = (fields: object) =>
      void session.customRequest("linework/update", fields).then(undefined, () => undefined);
    let chosen = restore(previews.memory.get(uri));
    this.listeners = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (isSame(document.uri, uri) && contentChanges.length > 0)
          update({ text: document.getText() });
      }),
      // A seed or an input from launch.json stands, until the user chooses another.
      previews.memory.onDidChange(() => {
        const now = restore(previews.memory.get(uri));
        if (now.seed !== chosen.seed) update({ seed: now.seed });
        if (now.input !== chosen.input) update({ input: now.input });
        chosen = now;
      }),
    );
  }

  onDidSendMessage(message: Message): void {
    if (message.event === "linework/started") {
      this.run = message.body;
      this.releaseSoon();
    } else if (message.event === "linework/progress") {
      const { text, seed, input } = this.run;
      clearTimeout(this.releasing);
      this.previews.stops.set({ text, stop: { ...message.body, seed, input } });
    } else if (message.event === "terminated") {
      this.release();
    } else if (message.command === "continue" && message.success) {
      this.releaseSoon();
    }
  }

  onWillStopSession(): void {
    this.listeners.dispose();
    this.release();
  }

  onExit(): void {
    this.listeners.dispose();
  }

  private releaseSoon(): void {
    clearTimeout(this.releasing);
    this.releasing = setTimeout(() => this.release(), LONGEST_HOLD_MILLISECONDS);
  }

  private release(): void {
    clearTimeout(this.releasing);
    this.previews.stops.set(undefined);
  }
}
