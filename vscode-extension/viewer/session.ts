import { chosenCase, OWN_RUN, restore } from "./choices";
import { type Connection, Question } from "./connection";
import { DebugLink } from "./debugLink";
import { Dragging } from "./dragging";
import { SourceEdits } from "./edits";
import type { SceneReader } from "./feed";
import { exportArguments, type ExportChoice, HAS_ERRORS } from "./formats";
import { Ghost } from "./ghost";
import type { LastGoodPictures } from "./lastGood";
import type { Opening } from "./messages";
import { type Artwork, unpack } from "./picture/unpack";
import type { Range } from "./positions";
import type { Scene, Stroke, SceneRequest } from "./scene";
import { SharedState } from "./state";
import { Timeline } from "./timeline";

/** All that the viewer knows of one document. Its parts change it, and then call `changed`. */
export class Session extends SharedState implements SceneReader {
  artwork: Artwork | undefined;
  /** In the picture's pixels. */
  pointer: { x: number; y: number } | undefined;
  /** Why there is no new scene. */
  outage = "";
  readonly hasEditor: boolean;
  readonly opensExercises: boolean;
  readonly edits: SourceEdits;
  readonly timeline: Timeline;
  readonly dragging: Dragging;
  readonly debug: DebugLink;
  readonly ghost = new Ghost(this.choices, this.playback);
  readonly hover: Question<Stroke>;
  /** The request that the scene answers. */
  private answered: SceneRequest | undefined;

  constructor(
    connection: Connection,
    { state, withoutEditor = false, undoes = false, debugs = false, opens = false }: Opening,
    private readonly lastGood: LastGoodPictures,
    changed: () => void,
  ) {
    super(connection, restore(state), changed);
    this.hasEditor = !withoutEditor;
    this.opensExercises = opens;
    this.edits = new SourceEdits(this, undoes);
    this.timeline = new Timeline(this);
    this.debug = new DebugLink(this, this.timeline, debugs);
    this.dragging = new Dragging(this, this.edits, this.timeline, this.debug);
    this.hover = new Question(connection, "linework.preview.pick", changed);
  }

  /** What the user has typed, unless a case's input is shown in its place. */
  get typedInput(): string {
    return this.scene?.inCase && this.choices.caseIndex !== OWN_RUN ? "" : this.choices.input;
  }

  /** Shows another case, whole and from its start. */
  chooseCase(caseIndex: number): void {
    Object.assign(this.choices, { caseIndex, target: null, time: 0 });
    this.timeline.close();
    this.dragging.deselect();
  }

  request(): SceneRequest {
    const { seed, input, picture } = this.choices;
    const { trial, timeline, playback, camera } = this;
    return {
      seed,
      input,
      caseIndex: chosenCase(this.choices),
      picture,
      trial,
      time: playback.time,
      upTo: timeline.upTo,
      view: camera.goal(),
      ...this.debug.request(),
    };
  }

  needsMore(): boolean {
    const { answered, scene } = this;
    if (!answered || !scene) return true;
    const request = this.request();
    const differs = (name: keyof SceneRequest) =>
      request[name] !== answered[name] &&
      JSON.stringify(request[name]) !== JSON.stringify(answered[name]);
    const simplified = scene.drawing?.view !== undefined;
    return (
      (
        ["seed", "input", "set", "call", "caseIndex", "picture", "trial", "upToClear"] as const
      ).some(differs) ||
      (simplified && differs("upTo")) ||
      ((simplified || !request.view.target) && scene.medium !== "text" && differs("view")) ||
      (differs("time") && this.playback.needsFrames())
    );
  }

  async show(scene: Scene, request: SceneRequest): Promise<void> {
    const previous = this.scene;
    const { uri } = this.connection;
    // A document that has been emptied starts afresh.
    if (scene.starter !== undefined) this.lastGood.forget(uri);
    const good = this.lastGood.get(uri);
    if (scene.state === "none" && good?.scene.medium === scene.medium) {
      const { version, revision, stale, error, comparison, inCase, inputFile } = scene;
      scene = {
        ...good.scene,
        version,
        revision,
        stale,
        error,
        comparison,
        inCase,
        inputFile,
        lit: false,
      };
      this.artwork = good.artwork;
    } else {
      this.artwork = await unpack(scene, request, this.artwork);
      if (scene.state !== "none" && scene.starter === undefined)
        this.lastGood.keep(uri, { scene, artwork: this.artwork });
    }
    const { stop } = this.debug;
    this.scene = scene;
    this.answered = request;
    this.outage = "";
    if (this.trial?.version !== scene.version) this.trial = undefined;
    if (request.picture === this.choices.picture && scene.pictures.length > 0) {
      this.choices.picture = scene.picture;
    }
    if (previous?.version !== scene.version) {
      this.mark(null);
      this.edits.sawNewVersion();
    }
    this.camera.see(scene);
    this.playback.see(scene);
    this.ghost.see(scene);
    // The answer to an earlier request may end before the debugger's time.
    if (stop) Object.assign(this.choices, { time: stop.time, picture: stop.picture });
    this.changed();
  }

  cannotShow(reason: string): void {
    this.outage = reason;
    this.changed();
  }

  /** Lets time pass, and tells whether anything is still moving. */
  advance(milliseconds: number): boolean {
    const moving = [this.camera, this.playback, this.ghost, this.timeline].map((part) =>
      part.advance(milliseconds),
    );
    this.dragging.check();
    this.hover.set(
      this.playback.isPlaying || this.timeline.playing ? undefined : this.at(this.pointer),
    );
    return moving.includes(true);
  }

  /** Selects the stroke at a pixel, and the code that drew it. */
  async pick(pixel: { x: number; y: number }): Promise<void> {
    const stroke = await this.strokeAt(pixel);
    if (stroke) {
      this.timeline.follow(stroke);
      this.dragging.select(stroke.index, stroke.points, pixel);
      this.select(stroke.source.range);
    } else {
      this.dragging.deselect();
      if (this.scene?.lit) this.unlight();
      this.changed();
    }
  }

  /** Opens the menu of the stroke at a pixel. */
  async offer(pixel: { x: number; y: number }): Promise<void> {
    const stroke = this.debug.isAvailable ? await this.strokeAt(pixel) : undefined;
    this.debug.offered = stroke && { stroke, pixel };
    this.pointer = undefined;
    this.changed();
  }

  select(range: Range): void {
    this.connection.post({ type: "select", range });
    this.shown = range;
    if (!this.hasEditor) this.choices.code = true;
    this.changed();
  }

  unlight(): void {
    this.connection.tell("linework.preview.cursor");
  }

  /** Has the host save the drawing. An animation stops at the frame that a still will show. */
  export(choice: ExportChoice): void {
    if (this.scene?.error) return this.announce(HAS_ERRORS);
    if (this.playback.isPlaying && !choice.hasEveryFrame) this.playback.toggle();
    const { format, plot } = choice;
    const shown = exportArguments(choice, this.renderArguments(), this.choices.input);
    this.connection.post({ type: "save", format, plot, arguments: shown });
    this.changed();
  }

  /** The arguments with which `linework.render` gives what is on the screen. */
  renderArguments(): object {
    const { seed, picture } = this.request();
    const caseIndex = this.scene?.inCase ? this.choices.caseIndex : undefined;
    // The clock may have run ahead of the frames that have come.
    const time = this.scene?.animation && this.playback.frame?.time;
    const view = this.camera.goal();
    const fit = this.scene?.framed && this.choices.exportsInk ? "ink" : undefined;
    if (fit || !view.target || !this.choices.exportsView)
      return { seed, caseIndex, picture, time, fit, view: { ...view, target: undefined } };
    const [width, height] = [view.width, view.height].map((side) => Math.round(side * view.ratio));
    return { seed, caseIndex, picture, time, view, size: { width, height } };
  }

  private strokeAt(pixel: { x: number; y: number }): Promise<Stroke | undefined> {
    return this.connection
      .ask<Stroke>("linework.preview.pick", this.at(pixel))
      .catch(() => undefined);
  }

  private at(pixel: { x: number; y: number } | undefined): object | undefined {
    const { playback, timeline, camera, scene } = this;
    return (
      pixel && {
        ...pixel,
        time: playback.time,
        upTo: timeline.upTo,
        view: camera.view(),
        run: scene?.run,
      }
    );
  }
}
