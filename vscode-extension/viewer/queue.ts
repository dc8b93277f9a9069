import { messageOf } from "./errors";
import type { SharedState } from "./state";

/** Runs actions one after another. A failure is told to the user, and the next action still runs. */
export class ActionQueue {
  /** Settles when all that has been added so far is done. */
  done = Promise.resolve();

  constructor(private readonly state: SharedState) {}

  add(action: () => Promise<void> | void): Promise<void> {
    this.done = this.done
      .then(action)
      .catch((failure) => this.state.announce(messageOf(failure)))
      .then(this.state.changed);
    return this.done;
  }
}
