import { Question } from "./connection";
import type { Inspection, Stroke, Write } from "./scene";
import type { SharedState } from "./state";

/** A replay goes slowly enough to follow, unless it would then take longer than this. */
const LONGEST_REPLAY_SECONDS = 20;
const STROKES_A_SECOND = 2.5;

/** Replays a frame stroke by stroke, or a text write by write, and asks what the program was doing at each. */
export class Timeline {
  isOpen = false;
  playing = false;
  /** Whether it stands where a debugger put it. */
  isHeld = false;
  private drawn = Infinity;
  /** The same as a whole number with all its digits, after a step or a click in a fractal. */
  private exact: bigint | undefined;
  /** The write or the fractal's stroke that was last clicked, at which the timeline opens. */
  private clicked: { count: bigint; of: bigint; write?: Write; run?: number } | undefined;
  /** An edit changes the answer too, but the editor is sent to its line only when the user moves. */
  private leads = false;
  private readonly question: Question<Inspection>;

  constructor(private readonly state: SharedState) {
    this.question = new Question(state.connection, "linework.preview.inspect", () => {
      if (this.leads) state.mark(this.inspection?.stroke.source.range ?? null);
      this.leads &&= this.playing || !this.question.isSettled;
      state.changed();
    });
  }

  get total(): number {
    const { playback, scene } = this.state;
    return playback.frame?.strokeCount ?? scene?.writeCount ?? 0;
  }

  /** What it steps through. */
  get noun(): "stroke" | "write" {
    return this.state.scene?.medium === "text" ? "write" : "stroke";
  }

  /** The write that it stands at or, while it is closed, the one that was clicked. */
  get write(): Write | undefined {
    if (this.isOpen) return this.inspection?.stroke.write;
    return this.clicked?.run === this.state.scene?.run ? this.clicked?.write : undefined;
  }

  /** How many strokes are drawn. While it plays, the last is drawn only in part. */
  get position(): number {
    return Math.min(this.drawn, this.total);
  }

  /** How many strokes have been begun. */
  get begun(): bigint {
    const all = this.exactTotal;
    const begun = this.exact ?? (this.drawn < this.total ? BigInt(Math.ceil(this.drawn)) : all);
    return begun < all ? begun : all;
  }

  /** The same, unless that is all of them. */
  get upTo(): number | string | undefined {
    return this.isOpen && this.begun < this.exactTotal ? forTheServer(this.begun) : undefined;
  }

  private get exactTotal(): bigint {
    return BigInt(this.state.scene?.drawing?.fractal?.strokeCount ?? this.total);
  }

  /** It may be of a stroke a little earlier, while the answer for this one is on its way. */
  get inspection(): Inspection | undefined {
    return this.question.answer;
  }

  toggle(): void {
    if (this.isOpen) this.close();
    else this.goToExactly(this.clicked?.of === this.exactTotal ? this.clicked.count : 1n);
  }

  /** No slider could find one stroke among a fractal's, nor a write, so a click leads there. */
  follow(stroke: Stroke | undefined): void {
    const index = stroke?.write ? stroke.index : stroke?.id;
    const found = { of: this.exactTotal, write: stroke?.write, run: this.state.scene?.run };
    this.clicked = index === undefined ? undefined : { count: BigInt(index) + 1n, ...found };
    if (this.isOpen && this.clicked) this.goToExactly(this.clicked.count);
  }

  close(): void {
    if (this.isOpen) this.unmark();
    this.isOpen = this.isHeld = this.playing = this.leads = false;
    this.drawn = Infinity;
    this.exact = undefined;
  }

  goTo(strokes: number): void {
    this.isOpen = this.leads = true;
    this.playing = this.isHeld = false;
    this.exact = undefined;
    // At the end it stays at the end, as edits add strokes.
    this.drawn = strokes >= this.total ? Infinity : Math.max(0, strokes);
    if (this.state.playback.isPlaying) this.state.choices.paused = true;
    if (this.drawn === 0) this.unmark();
  }

  /** Stands at a debugger's stroke, which may not have come yet. The debugger marks its own line. */
  hold(strokes: number): void {
    if (!this.isHeld) this.close();
    this.isOpen = this.isHeld = true;
    this.drawn = strokes;
  }

  /** A closed timeline opens at the first stroke, unless the step is back from the whole picture. */
  step(by: number): void {
    if (this.isOpen || by < 0) this.goToExactly(this.begun + BigInt(by));
    else this.toggle();
  }

  togglePlaying(): void {
    if (this.playing) return this.step(0);
    this.goTo(this.position >= this.total ? 0 : this.position);
    this.playing = this.total > 0;
  }

  advance(milliseconds: number): boolean {
    if (this.state.playback.isPlaying) this.close();
    if (this.playing) {
      const rate = Math.max(STROKES_A_SECOND, this.total / LONGEST_REPLAY_SECONDS);
      this.drawn += (rate * milliseconds) / 1000;
      if (this.drawn >= this.total) this.goTo(this.total);
    }
    const stroke = this.begun - 1n;
    const { playback, scene } = this.state;
    this.question.set(
      this.isOpen && stroke >= 0
        ? {
            stroke: forTheServer(stroke),
            time: playback.time,
            run: scene?.run,
            version: scene?.version,
          }
        : undefined,
    );
    this.leads &&= this.playing || !this.question.isSettled;
    return this.playing;
  }

  private goToExactly(strokes: bigint): void {
    this.goTo(Number(strokes));
    if (strokes > 0 && strokes < this.exactTotal) this.exact = strokes;
  }

  /** Only an answer marks a line, so a quick return to the same stroke must ask anew. */
  private unmark(): void {
    this.state.mark(null);
    this.question.set(undefined);
  }
}

/** A count that a number would round goes as its digits. */
function forTheServer(count: bigint): number | string {
  return count <= Number.MAX_SAFE_INTEGER ? Number(count) : String(count);
}
