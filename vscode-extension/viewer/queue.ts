import { messageOf } from "./errors";
import type { Session } from "./session";

/** Runs actions one after another. A failure is told to the user, and the next action still runs. */
export class ActionQueue {
  /** Settles when all that has been added so far is done. */
  done = Promise.resolve();

  constructor(private readonly session: Session) {}

  add(action: () => Promise<void> | void): Promise<void> {
    this.done = this.done
      .then(action)
      .catch((failure) => this.session.announce(messageOf(failure)))
      .then(this.session.changed);
    return this.done;
  }
}
