import type { Choices } from "./choices";
import type { Connection } from "./connection";
import { Camera } from "./picture/camera";
import { Playback } from "./playback";
import type { Range } from "./positions";
import type { Scene, Trial } from "./scene";

const NOTICE_MILLISECONDS = 8000;

/** What the timeline, the edits, dragging and the debugger's link share. It knows none of them. */
export class SharedState {
  scene: Scene | undefined;
  /** The values of a slider or a handle that is moving, or a fix, until the source has them. */
  trial: Trial | undefined;
  /** The code that the viewer last pointed out. */
  shown: Range | undefined;
  notice = "";

  readonly camera: Camera;
  readonly playback: Playback;

  /** @param changed to be called after any change, so that the page is brought up to date */
  constructor(
    readonly connection: Connection,
    readonly choices: Choices,
    readonly changed: () => void,
  ) {
    this.camera = new Camera(choices);
    this.playback = new Playback(choices);
  }

  mark(range: Range | null): void {
    if (range || this.shown) this.connection.post({ type: "mark", range });
    this.shown = range ?? undefined;
  }

  announce(message: string): void {
    this.notice = message;
    this.changed();
    setTimeout(() => {
      if (this.notice === message) this.notice = "";
      this.changed();
    }, NOTICE_MILLISECONDS);
  }
}
