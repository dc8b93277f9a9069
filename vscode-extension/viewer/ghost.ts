import type { Choices } from "./choices";
import type { Playback } from "./playback";
import type { PackedStrokes, Scene } from "./scene";

/** A frame of the target shows for at least this long, so that one with no pause is seen. */
const SHORTEST = 16;

/**
 * Plays an animated target. It keeps time with the program's animation, and plays on by itself where
 * that is over, or the program draws a still.
 */
export class Ghost {
  private scene: Scene | undefined;
  private time = 0;

  constructor(
    private readonly choices: Choices,
    private readonly playback: Playback,
  ) {}

  /** The target as it looks now. */
  get strokes(): PackedStrokes | undefined {
    const { target, targetFrames = [] } = this.scene?.comparison ?? {};
    if (!this.followsProgram && !this.playsAlone) return target;
    const durations = targetFrames.map((frame) => Math.max(SHORTEST, frame.duration));
    let left = this.time % durations.reduce((sum, duration) => sum + duration, 0);
    return (
      targetFrames[durations.findIndex((duration) => (left -= duration) < 0)]?.strokes ?? target
    );
  }

  private get followsProgram(): boolean {
    return this.scene?.animation !== undefined && !this.playback.isOver;
  }

  private get playsAlone(): boolean {
    const comparison = this.scene?.comparison;
    return (
      !this.followsProgram &&
      this.choices.comparison &&
      comparison?.targetFrames !== undefined &&
      comparison.result !== "match" &&
      !matchMedia("(prefers-reduced-motion: reduce)").matches
    );
  }

  see(scene: Scene): void {
    this.scene = scene;
  }

  advance(milliseconds: number): boolean {
    if (this.followsProgram) this.time = this.playback.time;
    else if (this.playsAlone) this.time += milliseconds;
    return this.playsAlone;
  }
}
