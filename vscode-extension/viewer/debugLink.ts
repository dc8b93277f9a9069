import type { DebugStop } from "./messages";
import type { Pixel } from "./picture/lens";
import type { SceneRequest, Stroke } from "./scene";
import type { SharedState } from "./state";
import type { Timeline } from "./timeline";

/**
 * Shows where a debugger has stopped. Runs are deterministic, so the preview's own run has the same
 * strokes, and following is only a matter of holding the timeline at the right one.
 */
export class DebugLink {
  /** The stroke that was right-clicked, and where. */
  offered: { stroke: Stroke; pixel: Pixel } | undefined;
  private latest: DebugStop | undefined;
  private wasPaused = false;

  constructor(
    private readonly state: SharedState,
    private readonly timeline: Timeline,
    /** Whether the host has a debugger. */
    readonly isAvailable: boolean,
  ) {}

  /** The stop that is shown. Going to another stroke, frame or picture leaves it, until the next. */
  get stop(): DebugStop | undefined {
    const { choices } = this.state;
    const { latest, timeline } = this;
    const isThere = choices.time === latest?.time && choices.picture === latest.picture;
    return isThere && choices.paused && timeline.isHeld ? latest : undefined;
  }

  /** The user's own choice, which holding an animation at a stop must not overwrite. */
  get isPausedByUser(): boolean {
    return this.latest ? this.wasPaused : this.state.choices.paused;
  }

  follow(stop: DebugStop | null): void {
    const { choices } = this.state;
    const { timeline } = this;
    this.wasPaused = this.isPausedByUser;
    if (stop) {
      Object.assign(choices, { time: stop.time, picture: stop.picture, paused: true });
      timeline.hold(stop.strokes);
    } else if (this.latest) {
      choices.paused = this.wasPaused;
      if (timeline.isHeld) timeline.close();
    }
    this.latest = stop ?? undefined;
    this.state.changed();
  }

  /** Strokes that are erased before any pause are in no frame, so the run must end before that. */
  request(): Partial<SceneRequest> {
    const { stop } = this;
    if (!stop) return {};
    const { seed, input, set, call, clears } = stop;
    return { seed, input, set, call, upToClear: clears };
  }

  startAt(stroke: Stroke): void {
    const { stop, state } = this;
    // What is left out, the host takes from the chosen case.
    const own = state.scene?.inCase ? {} : { seed: state.choices.seed };
    const run = stop ? { seed: stop.seed, set: stop.set, call: stop.call ?? "" } : own;
    if (stroke.number !== undefined)
      this.state.connection.post({
        type: "debug",
        launch: { stopAtStroke: stroke.number, ...run },
      });
    else this.state.announce("This fractal has too many strokes to debug. Try a smaller depth.");
  }
}
