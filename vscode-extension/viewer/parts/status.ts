import { Lens } from "../picture/lens";
import type { Frame, Scene } from "../scene";
import type { Session } from "../session";
import { mostImportant } from "./banner";
import { element, type Part, setAttribute, setText } from "./dom";
import { liveRegion } from "./liveRegion";
import { formatNumber, formatPoint, plural } from "./numbers";

/** What was drawn, how big it is, how long it took, and where the pointer is. */
export function statusLine(session: Session): Part {
  const state = element("span", "state");
  const count = element("span");
  const bounds = element("span", "bounds");
  const runTime = Object.assign(element("span"), { title: "How long the program ran" });
  const clock = Object.assign(element("span"), { title: "The animation's time" });
  const seed = Object.assign(element("span", "seed"), {
    title: "Give it to --seed for the same drawing",
  });
  const pointer = Object.assign(element("span", "pointer"), { title: "Where the pointer is" });
  const fields = [state, count, bounds, runTime, clock, seed, pointer];
  const line = Object.assign(element("div", "", ...fields.flatMap((field) => [field, " "])), {
    id: "status",
  });
  const spoken = liveRegion(() => spokenStatus(session));
  line.append(spoken.element);
  return {
    element: line,
    render() {
      spoken.render();
      const { scene, playback, choices } = session;
      if (!scene) return setText(state, session.outage ? "Waiting" : "Starting…");
      const { stop } = session.debug;
      const [word, meaning] = stop
        ? ["Debugging", "This is what there is at the debugger's step"]
        : stateOf(scene, session.outage !== "");
      setText(state, word);
      setAttribute(state, "title", meaning);
      setAttribute(state, "data-state", word.toLowerCase());
      const ran = scene.state !== "none" && scene.starter === undefined;
      setText(count, ran && !stop ? amountOf(scene, playback.frame) : "");
      const digits = scene.drawing?.fractal?.strokeCount;
      setAttribute(count, "title", digits ? `${BigInt(digits).toLocaleString("en")} strokes` : "");
      const box = ran ? boundsOf(playback.frame, scene) : "";
      setText(bounds, box);
      setAttribute(bounds, "title", `Bounds: ${box}`);
      setText(runTime, ran && scene.state !== "playing" ? duration(scene.milliseconds) : "");
      setText(
        clock,
        scene.animation ? `at ${(playback.time / 1000).toFixed(playback.isPlaying ? 1 : 3)} s` : "",
      );
      setText(seed, scene.random ? `seed ${stop?.seed ?? choices.seed}` : "");
      setText(pointer, pointerOf(session, scene));
    },
  };
}

/** The line without all that changes by itself: the clock, the pointer, and a count that grows. */
function spokenStatus(session: Session): string {
  const { scene, playback, outage } = session;
  const problem = mostImportant(session);
  const sentences = [];
  if (scene) {
    const isChanging = playback.isPlaying || scene.state === "running";
    const ran = scene.state !== "none" && scene.starter === undefined;
    const [word] = stateOf(scene, outage !== "");
    // An animation that is slow to compute goes in and out of "Running…".
    sentences.push(playback.isPlaying && scene.state === "running" ? "" : word);
    if (playback.isPlaying) sentences.push("Playing");
    if (ran && !isChanging) sentences.push(amountOf(scene, playback.frame));
  }
  if (problem?.range) sentences.push(`Line ${problem.range.start.line + 1}`);
  return [...sentences, problem?.message].filter(Boolean).join(". ");
}

export function stateOf(scene: Scene, cutOff: boolean): [word: string, meaning?: string] {
  if (cutOff) return ["Stale", "The code cannot be run now, so this is the last result"];
  if (scene.starter !== undefined) return ["No code"];
  if (scene.state === "none") return ["Not run", "The code has errors"];
  if (scene.stale)
    return ["Stale", "The code has errors, so this is the last result from code that had none"];
  if (scene.state === "running") return ["Running…", "This is what there is so far"];
  if (scene.state === "cut")
    return ["Cut", "The program reached a limit, so this is not all of it"];
  if (scene.state === "failed") return ["Failed", "This is what there was before the error"];
  if (scene.drawing?.image?.thinned)
    return [
      "Thinned",
      "Some of the lines that cover each other are left out. Zoom in to see more of them",
    ];
  return [""];
}

function amountOf({ medium, output, exitStatus }: Scene, frame: Frame | undefined): string {
  if (medium !== "text") return plural(frame?.strokeCount ?? 0, "stroke");
  const lines = output.split("\n").length - (output === "" || output.endsWith("\n") ? 1 : 0);
  return plural(lines, "line") + (exitStatus === 0 ? "" : `, exit status ${exitStatus}`);
}

function boundsOf(frame: Frame | undefined, { medium }: Scene): string {
  const bounds = frame?.bounds;
  if (!bounds) return "";
  const { minX, maxX, minY, maxY, minZ, maxZ } = bounds;
  const size = Math.max(maxX - minX, maxY - minY, maxZ - minZ);
  const precision = size < 1e9 ? Math.min(1, size / 100) : size / 100;
  const range = (name: string, min: number, max: number) =>
    `${name} ${formatNumber(min, precision)}…${formatNumber(max, precision)}`;
  return [
    range("x", minX, maxX),
    range("y", minY, maxY),
    ...(medium === "space" ? [range("z", minZ, maxZ)] : []),
  ].join("  ");
}

function pointerOf({ pointer, camera }: Session, scene: Scene): string {
  const lens = new Lens(camera.view());
  const point =
    pointer && (lens.ground(pointer) ?? (lens.view.perspective ? undefined : lens.point(pointer)));
  return point ? `(${formatPoint(point, scene.medium, 1 / lens.scale)})` : "";
}

function duration(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Math.max(1, Math.round(milliseconds))} ms`
    : `${(milliseconds / 1000).toFixed(1)} s`;
}
