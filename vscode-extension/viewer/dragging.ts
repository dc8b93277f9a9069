import type { DebugLink } from "./debugLink";
import type { SourceEdits } from "./edits";
import { Lens, type Pixel } from "./picture/lens";
import { along } from "./picture/vector";
import { ActionQueue } from "./queue";
import type { Candidate, DragStep, Handle, Handles, Scene, Vector } from "./scene";
import type { SharedState } from "./state";
import type { Timeline } from "./timeline";

/** A key that moves nothing, because the numbers are ints, is tried this many times further. */
const KEY_REACHES = [1, 3, 9, 27, 81];

/** The stroke whose handles are shown, in one frame of one version of the text. */
export interface Selection {
  stroke: number;
  time: number;
  picture: number;
  seed: number;
  version: number;
  points: Vector[];
  /** The point whose numbers are shown. */
  active: number;
  /** Absent until the server has answered. */
  handles?: Handle[];
  /** Why nothing of it moves, or why the last step fell short. */
  reason?: string;
  /** By point, the ids that the user chose or last dragged with. */
  choices: Map<number, number[]>;
  /** The points whose numbers the user chose. For the rest, the server may change over to others. */
  pinned: Set<number>;
  /** While a drop is being written, a new version of the text is expected. */
  dropsPending: number;
  /** Whether the active handle is to take the focus when it appears. */
  wantsFocus: boolean;
}

/** One drag, or one run of arrow keys. It ends in one edit. */
interface Gesture {
  selection: Selection;
  point: number;
  /** Where the pointer has gone since the server was last asked. */
  goal?: Vector;
  last?: DragStep;
}

/** Drags the points of one stroke. The server draws trials, and the source changes on release. */
export class Dragging {
  selection: Selection | undefined;
  private gesture: Gesture | undefined;
  /** Each request builds on the answer before it. */
  private readonly queue: ActionQueue;

  constructor(
    private readonly state: SharedState,
    private readonly edits: SourceEdits,
    private readonly timeline: Timeline,
    private readonly debug: DebugLink,
  ) {
    this.queue = new ActionQueue(state);
  }

  get isMoving(): boolean {
    return this.gesture !== undefined;
  }

  /** The ids of the numbers that dragging a point changes. */
  chosenFor(point: number, selection = this.selection): number[] {
    return selection?.choices.get(point) ?? selection?.handles?.[point]?.chosen ?? [];
  }

  /** The numbers that dragging the active handle changes. */
  get activeNumbers(): Candidate[] {
    const active = this.selection?.active ?? 0;
    const chosen = this.chosenFor(active);
    return (this.selection?.handles?.[active]?.numbers ?? []).filter(({ id }) =>
      chosen.includes(id),
    );
  }

  /** Shows the handles of the timeline's stroke, or of the last, and gives its end the focus. */
  selectByKey(): void {
    const { playback, choices } = this.state;
    const { position } = this.timeline;
    if (playback.isPlaying) choices.paused = true;
    if (position > 0) this.select(Math.ceil(position) - 1, []);
  }

  /** Shows a stroke's handles. The one nearest to a click is the active one. */
  select(index: number, points: Vector[], click?: Pixel): void {
    const { scene, playback, choices, camera } = this.state;
    this.deselect();
    if (!scene || scene.stale || playback.isPlaying || this.debug.stop) return;
    if (this.state.trial?.fix) return;
    const lens = new Lens(camera.view());
    const distances = points
      .map((point) => lens.pixel(point))
      .map(({ x, y }) => (click ? Math.hypot(x - click.x, y - click.y) : 0));
    const selection: Selection = {
      stroke: index,
      time: playback.time,
      picture: choices.picture,
      seed: choices.seed,
      version: scene.version,
      points,
      active: distances.lastIndexOf(Math.min(...distances)),
      choices: new Map(),
      pinned: new Set(),
      dropsPending: 0,
      wantsFocus: !click,
    };
    this.selection = selection;
    void this.queue.add(() => this.study(selection));
  }

  deselect(): void {
    this.cancel();
    this.selection = undefined;
  }

  /** Lets the selection go once the picture is no longer the one that it was made in. */
  check(): void {
    const { selection, state } = this;
    if (!selection) return;
    const edited = state.scene?.version !== selection.version && selection.dropsPending === 0;
    if (edited && this.isMoving)
      state.announce("The code was edited meanwhile, so the drag is dropped.");
    const { picture, seed } = state.choices;
    if (
      edited ||
      state.playback.time !== selection.time ||
      picture !== selection.picture ||
      seed !== selection.seed
    )
      this.deselect();
  }

  /** Takes a number into the active point's choice or out of it. A third replaces the first. */
  toggle(id: number): void {
    if (!this.selection) return;
    const { active, choices, pinned } = this.selection;
    pinned.add(active);
    const chosen = this.chosenFor(active);
    const others = chosen.filter((other) => other !== id);
    if (!chosen.includes(id)) choices.set(active, [...chosen, id].slice(-2));
    else if (others.length > 0) choices.set(active, others);
  }

  /** Leads a point to some pixels from where it was grabbed, in the plane of the view. */
  moveTo(point: number, grabbed: Vector, offset: Pixel): void {
    const gesture = this.begin(point);
    if (!gesture) return;
    const isQueued = gesture.goal !== undefined;
    gesture.goal = this.shifted(grabbed, offset);
    if (isQueued) return;
    void this.queue.add(async () => {
      const { goal } = gesture;
      gesture.goal = undefined;
      if (goal) await this.step(gesture, goal);
    });
  }

  /** Moves a point by some pixels, or as many more as it takes to change a number. */
  nudge(point: number, { x, y }: Pixel): void {
    const gesture = this.begin(point);
    if (!gesture) return;
    void this.queue.add(async () => {
      const at = () => gesture.selection.points[point];
      const from = at();
      for (const times of KEY_REACHES) {
        if (!from || JSON.stringify(at()) !== JSON.stringify(from)) return;
        await this.step(gesture, this.shifted(from, { x: x * times, y: y * times }));
      }
    });
  }

  /** Writes the numbers that the gesture has come to. */
  release(): void {
    const { gesture, state } = this;
    const steps = this.queue.done;
    if (!gesture) return;
    this.gesture = undefined;
    const { selection } = gesture;
    selection.dropsPending++;
    const argument = async (scene: Scene) => {
      await steps;
      const { last } = gesture;
      return last?.edits.length && last.version === scene.version
        ? { stroke: selection.stroke, time: selection.time, values: last.values }
        : undefined;
    };
    const refused = "The code could not be changed, so the drag is dropped.";
    const written = this.edits.make("linework.preview.drop", argument, refused);
    void this.queue.add(async () => {
      await written;
      state.trial = undefined;
      selection.version = state.scene?.version ?? selection.version;
      selection.dropsPending--;
      await this.study(selection);
    });
  }

  /** Puts the point back. */
  cancel(): void {
    const { gesture, state } = this;
    if (!gesture) return;
    this.gesture = gesture.goal = undefined;
    void this.queue.add(async () => {
      state.trial = undefined;
      await this.study(gesture.selection);
    });
  }

  private begin(point: number): Gesture | undefined {
    const { selection } = this;
    if (!selection || selection.handles?.[point]?.reason) return undefined;
    if (this.gesture?.point !== point) {
      this.release();
      // A view that fits the drawing would slide away from under the pointer.
      this.state.camera.pan(0, 0);
      this.gesture = { selection, point };
    }
    return this.gesture;
  }

  private async study(selection: Selection): Promise<void> {
    if (selection !== this.selection) return;
    const { stroke, time, version, points, active } = selection;
    const answer = await this.state.connection.ask<Handles>("linework.preview.handles", {
      stroke,
      time,
      version,
      sight: this.sightOf(points[active] ?? this.state.camera.view().target),
    });
    selection.handles = answer?.handles;
    selection.reason = answer?.reason;
    selection.points = answer?.handles?.map(({ point }) => point) ?? points;
    if (active < 0) selection.active = selection.points.length - 1;
  }

  private async step(gesture: Gesture, to: Vector): Promise<void> {
    const { selection, point } = gesture;
    const { stroke, time, version } = selection;
    const numbers = this.chosenFor(point, selection);
    if (selection !== this.selection || numbers.length === 0) return;
    const lens = new Lens(this.state.camera.view());
    const answer = await this.state.connection.ask<DragStep | { reason: string }>(
      "linework.preview.drag",
      {
        stroke,
        time,
        version,
        point,
        to,
        numbers,
        changeOver: !selection.pinned.has(point),
        precision: Math.abs(lens.depth(to)) / lens.scale,
        sight: this.sightOf(to),
        continues: gesture.last !== undefined,
      },
    );
    selection.reason = answer && ("reason" in answer ? answer.reason : answer.note);
    if (!answer || "reason" in answer) return;
    // The next drag changes the same numbers, even if others have come to fit better.
    selection.choices.set(point, answer.values?.map(({ number }) => number) ?? numbers);
    gesture.last = answer;
    selection.points = answer.points;
    this.state.trial = { version, values: answer.values };
  }

  private shifted(point: Vector, { x, y }: Pixel): Vector {
    const lens = new Lens(this.state.camera.view());
    const pixel = lens.depth(point) / lens.scale;
    return along(along(point, lens.right, x * pixel), lens.up, -y * pixel);
  }

  private sightOf(point: Vector): Vector | undefined {
    const { scene, camera } = this.state;
    return scene?.medium === "space" ? new Lens(camera.view()).sight(point) : undefined;
  }
}
