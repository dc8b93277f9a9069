import { ActionQueue } from "./queue";
import type { Scene } from "./scene";
import type { SharedState } from "./state";

/** An edit may leave the text as it was, as a drag too short to show may. Then no new scene comes. */
const LONGEST_WAIT_FOR_SCENE = 2000;

/**
 * Every change that the viewer makes to the source, and its undoing. They go one at a time, each
 * after the scene of the one before, so that Ctrl+Z cannot overtake the drag that it is to undo.
 */
export class SourceEdits {
  /** How many steps the server has to undo and redo. They outlast this page. */
  steps = { undo: 0, redo: 0 };
  private readonly queue: ActionQueue;
  private onNewVersion: (() => void) | undefined;

  /** @param hostUndoes whether the host's editor takes undo, redo and save from the viewer */
  constructor(
    private readonly state: SharedState,
    readonly hostUndoes: boolean,
  ) {
    this.queue = new ActionQueue(state);
  }

  /**
   * Runs a server command that edits the source, as one undo step.
   *
   * @param argumentFor its argument besides `version`, or nothing if there is no edit to make
   * @param refused what to tell the user if the editor does not take the edit
   */
  make(
    command: string,
    argumentFor: (scene: Scene) => Promise<object | undefined> | object | undefined,
    refused: string,
  ): Promise<void> {
    // Why an earlier edit was refused says nothing about this one.
    this.state.notice = "";
    return this.queue.add(async () => {
      const { scene } = this.state;
      const argument = scene && (await argumentFor(scene));
      if (!scene || !argument) return;
      if (!(await this.send(command, { ...argument, version: scene.version })))
        throw new Error(refused);
    });
  }

  travel(direction: "undo" | "redo"): void {
    void this.queue.add(async () => {
      if (this.hostUndoes) return this.state.connection.post({ type: "source", action: direction });
      const offered = this.steps[direction] > 0;
      if (!(await this.send(`linework.preview.${direction}`)) && offered) {
        this.steps[direction] = 0;
        throw new Error(
          `The code was edited since, so the preview cannot ${direction} its change.`,
        );
      }
    });
  }

  save(): void {
    void this.queue.add(() => this.state.connection.post({ type: "source", action: "save" }));
  }

  sawNewVersion(): void {
    this.onNewVersion?.();
    if (!this.hostUndoes) void this.countSteps();
  }

  private async countSteps(): Promise<void> {
    const asked = this.state.connection.ask<typeof this.steps>("linework.preview.history");
    this.steps = (await asked.catch(() => undefined)) ?? this.steps;
    this.state.changed();
  }

  /** Whether the editor took the edit. If it did, this also waits for the scene that shows it. */
  private async send(command: string, argument?: object): Promise<boolean> {
    const shown = new Promise<void>((resolve) => (this.onNewVersion = resolve));
    if (!(await this.state.connection.ask<boolean>(command, argument))) return false;
    const late = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_FOR_SCENE));
    await Promise.race([shown, late]);
    return true;
  }
}
