import type { Connection } from "./connection";
import { messageOf } from "./errors";
import type { Scene, SceneRequest } from "./scene";

const FIRST_RETRY = 200;
const LONGEST_RETRY = 2000;

/** Whoever a feed fetches scenes for. */
export interface SceneReader {
  request(): SceneRequest;
  /** Whether the scene that it was last shown no longer serves. */
  needsMore(): boolean;
  show(scene: Scene, request: SceneRequest): Promise<void>;
  cannotShow(reason: string): void;
}

/**
 * Keeps one request for a scene open. With nothing new to ask for, the server holds it until the
 * next edit; so the viewer needs no word of edits, and recovers by itself from a server's restart.
 */
export class Feed {
  private turn = 0;
  private running = false;
  private waitingForNews = false;
  private retry = FIRST_RETRY;

  constructor(
    private readonly connection: Connection,
    private readonly reader: SceneReader,
  ) {}

  start(): void {
    this.running = true;
    void this.loop(++this.turn);
  }

  stop(): void {
    this.running = false;
    this.turn++;
  }

  /** Gives up waiting for news if the reader wants something else by now. */
  check(): void {
    if (this.running && this.waitingForNews && this.reader.needsMore()) this.start();
  }

  private async loop(turn: number): Promise<void> {
    let revision: string | undefined;
    while (turn === this.turn) {
      const request = this.reader.request();
      const after = this.reader.needsMore() ? undefined : revision;
      this.waitingForNews = Boolean(after);
      try {
        const scene = await this.connection.ask<Scene>("linework.preview", {
          ...request,
          after,
          turn,
        });
        if (scene && turn === this.turn) {
          this.waitingForNews = false;
          revision = scene.revision;
          this.retry = FIRST_RETRY;
          await this.reader.show(scene, request);
        }
      } catch (failure) {
        if (turn !== this.turn) return;
        this.waitingForNews = false;
        revision = undefined;
        this.reader.cannotShow(messageOf(failure));
        await new Promise((resolve) => setTimeout(resolve, this.retry));
        this.retry = Math.min(2 * this.retry, LONGEST_RETRY);
      }
    }
  }
}
