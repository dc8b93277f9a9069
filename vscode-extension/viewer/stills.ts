import { type Connection, newWatcher } from "./connection";
import type { Scene, SceneRequest } from "./scene";

/** Each round waits for this many times as many answers as the one before. */
const PATIENCE_GROWTH = 4;

/** What all stills have in common. Without a `time`, an animation shows its last frame. */
export type StillRequest = Pick<SceneRequest, "input" | "picture" | "view" | "trial"> & {
  time?: number;
};

/**
 * Fetches a scene for each seed, one at a time and apart from the live picture's run. A slow
 * run gives what it has drawn so far, and gets more time in the next round, so that an endless one
 * holds up no other.
 *
 * @param signal ends the server's run too
 */
export async function fetchStills(
  connection: Connection,
  request: StillRequest,
  seeds: number[],
  show: (seed: number, scene: Scene) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  const watcher = newWatcher();
  const close = () => connection.tell("linework.preview.close", { watcher });

  /** Shows a seed's run after so many answers at most, and tells whether it had finished. */
  async function finishes(seed: number, answers: number): Promise<boolean> {
    signal.throwIfAborted();
    const scene = await connection.ask<Scene>("linework.preview", { ...request, seed, watcher });
    signal.throwIfAborted();
    const isFinished = scene !== undefined && scene.state !== "running";
    if (!isFinished && answers > 1) return finishes(seed, answers - 1);
    if (scene) await show(seed, scene);
    return isFinished;
  }

  signal.addEventListener("abort", close);
  try {
    const unfinished = new Set(seeds);
    for (let answers = 1; unfinished.size > 0; answers *= PATIENCE_GROWTH) {
      for (const seed of unfinished) if (await finishes(seed, answers)) unfinished.delete(seed);
    }
  } finally {
    signal.removeEventListener("abort", close);
    close();
  }
}
