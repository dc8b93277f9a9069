import type { Choices } from "./choices";
import type { Frame, Scene } from "./scene";

/** How far the clock may pass the frames that have come. Slow ones are skipped up to this. */
const SLACK = 300;

/** A new run starts from 0. If it is still behind after this many answers, the clock gives way. */
const ANSWERS_TO_CATCH_UP = 4;

/** The clock of an animation. The server's run keeps a little ahead of it. */
export class Playback {
  private frames: Frame[] = [];
  private animation: Scene["animation"];
  private lastIsHere = false;
  private lag = { run: 0, answers: 0 };

  constructor(private readonly choices: Choices) {}

  get time(): number {
    return Math.floor(this.choices.time);
  }

  get frame(): Frame | undefined {
    return this.frames.find((frame) => endOf(frame) > this.time) ?? this.frames.at(-1);
  }

  get isPlaying(): boolean {
    return this.animation !== undefined && !this.choices.paused && !this.isOver;
  }

  get isOver(): boolean {
    return !this.animation?.loops && this.choices.time >= (this.animation?.end ?? Infinity);
  }

  private get batchEnd(): number {
    const last = this.frames.at(-1);
    return last ? endOf(last) : 0;
  }

  see(scene: Scene): void {
    this.frames = scene.drawing?.frames ?? [];
    this.animation = scene.animation;
    this.lastIsHere = this.batchEnd >= (scene.animation?.end ?? Infinity);
    this.choices.time = Math.min(this.choices.time, scene.animation?.end ?? Infinity);

    if (scene.run !== this.lag.run) this.lag = { run: scene.run, answers: 0 };
    const behind = scene.state === "running" && scene.animation?.loops === false;
    if (behind && ++this.lag.answers === ANSWERS_TO_CATCH_UP) {
      // The run has gone on since this answer and cannot go back, so it is met a little further on.
      this.choices.time = Math.min(this.choices.time, 1.5 * this.batchEnd + SLACK);
    }
  }

  /** The next frames are fetched halfway through these, so that they arrive in time. */
  needsFrames(): boolean {
    const [first, second] = this.frames;
    if (!this.animation || !first) return false;
    if (this.time < first.time || this.time >= this.batchEnd) return true;
    return (
      this.isPlaying &&
      !this.lastIsHere &&
      second !== undefined &&
      this.time >= (second.time + this.batchEnd) / 2
    );
  }

  advance(milliseconds: number): boolean {
    if (!this.isPlaying) return false;
    const { time, speed } = this.choices;
    this.goTo(Math.max(time, Math.min(time + milliseconds * speed, this.batchEnd + SLACK)));
    return true;
  }

  toggle(): void {
    this.choices.paused = this.isPlaying;
    if (this.isOver) this.restart();
  }

  step(): void {
    this.choices.paused = true;
    if (this.frame) this.goTo(endOf(this.frame));
  }

  restart(): void {
    this.choices.time = 0;
  }

  private goTo(time: number): void {
    const end = this.animation?.end ?? Infinity;
    this.choices.time = time < end ? time : this.animation?.loops ? 0 : end;
  }
}

function endOf(frame: Frame): number {
  return frame.time + frame.duration;
}
