import { Camera } from "./picture/camera";
import type { Choices } from "./choices";
import { type Connection, Question } from "./connection";
import type { SceneReader } from "./feed";
import type { Range } from "./messages";
import { type Artwork, unpack } from "./picture/unpack";
import { Playback } from "./playback";
import type { Scene, Stroke, Trial, SceneRequest } from "./scene";
import { Timeline } from "./timeline";

const NOTICE_MILLISECONDS = 8000;

/** All that the viewer knows of one document. Its parts change it, and then call `changed`. */
export class Session implements SceneReader {
  scene: Scene | undefined;
  artwork: Artwork | undefined;
  /** The value under a slider's thumb, until the source has it. */
  trial: Trial | undefined;
  /** In the picture's pixels. */
  pointer: { x: number; y: number } | undefined;
  /** The code that the viewer last pointed out. */
  shown: Range | undefined;
  /** Why there is no new scene. */
  outage = "";
  notice = "";

  readonly camera: Camera;
  readonly playback: Playback;
  readonly timeline: Timeline;
  readonly hover: Question<Stroke>;
  /** The request that the scene answers. */
  private answered: SceneRequest | undefined;

  constructor(
    readonly connection: Connection,
    readonly choices: Choices,
    readonly hasEditor: boolean,
    readonly changed: () => void,
  ) {
    this.camera = new Camera(choices);
    this.playback = new Playback(choices);
    this.timeline = new Timeline(this);
    this.hover = new Question(connection, "linework.preview.pick", changed);
  }

  request(): SceneRequest {
    const { seed, input, picture } = this.choices;
    const { trial, timeline, playback, camera } = this;
    return {
      seed,
      input,
      picture,
      trial,
      time: playback.time,
      upTo: timeline.upTo,
      view: camera.goal(),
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
      (["seed", "input", "picture", "trial"] as const).some(differs) ||
      (simplified && differs("upTo")) ||
      ((simplified || !request.view.target) && scene.medium !== "text" && differs("view")) ||
      (differs("time") && this.playback.needsFrames())
    );
  }

  async show(scene: Scene, request: SceneRequest): Promise<void> {
    const previous = this.scene;
    // After a reload or a restart with errors, the server has no picture; the viewer may.
    if (scene.state === "none" && previous?.medium === scene.medium) {
      const { version, revision, stale, error } = scene;
      scene = { ...previous, version, revision, stale, error, lit: false };
    } else {
      this.artwork = await unpack(scene, request, this.artwork);
    }
    this.scene = scene;
    this.answered = request;
    this.outage = "";
    if (this.trial?.version !== scene.version) this.trial = undefined;
    if (request.picture === this.choices.picture && scene.pictures.length > 0) {
      this.choices.picture = scene.picture;
    }
    if (previous?.version !== scene.version) this.mark(null);
    this.camera.see(scene);
    this.playback.see(scene);
    this.changed();
  }

  cannotShow(reason: string): void {
    this.outage = reason;
    this.changed();
  }

  /** Lets time pass, and tells whether anything is still moving. */
  advance(milliseconds: number): boolean {
    const moving = [this.camera, this.playback, this.timeline].map((part) =>
      part.advance(milliseconds),
    );
    this.hover.set(
      this.playback.isPlaying || this.timeline.playing ? undefined : this.at(this.pointer),
    );
    return moving.includes(true);
  }

  /** Selects the code that drew what is at a pixel. */
  async pick(pixel: { x: number; y: number }): Promise<void> {
    const stroke = await this.connection
      .ask<Stroke>("linework.preview.pick", this.at(pixel))
      .catch(() => undefined);
    if (stroke) this.select(stroke.source.range);
    else if (this.scene?.lit) this.unlight();
  }

  select(range: Range): void {
    this.connection.select(range);
    this.shown = range;
    if (!this.hasEditor) this.choices.code = true;
    this.changed();
  }

  mark(range: Range | null): void {
    if (range || this.shown) this.connection.mark(range);
    this.shown = range ?? undefined;
  }

  unlight(): void {
    this.connection.tell("linework.preview.cursor");
  }

  announce(message: string): void {
    this.notice = message;
    this.changed();
    setTimeout(() => {
      if (this.notice === message) this.notice = "";
      this.changed();
    }, NOTICE_MILLISECONDS);
  }

  /** The arguments with which `linework.render` gives what is on the screen. */
  renderArguments(): object {
    const { seed, picture, paused } = this.choices;
    const time = paused && this.scene?.animation ? this.playback.time : undefined;
    return { seed, picture, time, view: this.camera.goal() };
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
