import type { Offset, Target } from "./scene";

/** What the user has chosen for one document. It is remembered across reloads. */
export interface Choices {
  seed: number;
  /** What was typed. While it is empty, the program reads the input file beside it. */
  input: string;
  /** The exercise's case that is shown, where it has cases, or `OWN_RUN`. */
  caseIndex: number;
  picture: number;
  time: number;
  paused: boolean;
  speed: number;
  yaw: number;
  pitch: number;
  perspective: boolean;
  /** Null to fit the drawing. */
  target: Target | null;
  /** Null for the language's own habit. */
  axes: boolean | null;
  sliders: boolean;
  output: boolean;
  code: boolean;
  /** Whether the target is shown, with how the program compares. */
  comparison: boolean;
  /** Whether Export keeps to a view that the user has moved, or saves the whole drawing. */
  exportsView: boolean;
  /** Whether Export fits the strokes, on a stage that has a canvas. This overrides the view. */
  exportsInk: boolean;
}

/** In place of a case: the program as it is written, with the user's own seed and input. */
export const OWN_RUN = -1;

export const VIEWS = {
  Perspective: { yaw: 30, pitch: 25, perspective: true },
  Front: { yaw: 0, pitch: 0, perspective: false },
  Top: { yaw: 0, pitch: 90, perspective: false },
  Side: { yaw: 90, pitch: 0, perspective: false },
};

const DEFAULTS: Choices = {
  seed: 0,
  input: "",
  caseIndex: 0,
  picture: 0,
  time: 0,
  paused: false,
  speed: 1,
  ...VIEWS.Perspective,
  target: null,
  axes: null,
  sliders: true,
  output: true,
  code: false,
  comparison: true,
  exportsView: true,
  exportsInk: false,
};

/** Another version may have saved the state, so a field of the wrong type keeps its default. */
export function restore(state: Record<string, unknown> = {}): Choices {
  const fitting = Object.entries(DEFAULTS).map(([name, otherwise]: [string, unknown]) => {
    const saved = state[name] ?? null;
    const fits = name === "target" ? isTarget(saved) : typeof saved === typeof (otherwise ?? true);
    return [name, fits ? saved : otherwise];
  });
  const choices = Object.fromEntries(fitting) as Choices;
  // A case must not hide a seed or an input that was chosen before there were cases.
  if (state.caseIndex === undefined && (choices.seed !== 0 || choices.input !== ""))
    choices.caseIndex = OWN_RUN;
  return choices;
}

/** The `caseIndex` for the server, which takes none for the user's own run. */
export function chosenCase({ caseIndex }: Choices): number | undefined {
  return caseIndex < 0 ? undefined : caseIndex;
}

function isTarget(value: unknown): boolean {
  const { x, y, z, height = 0, fine = [] } = (value ?? {}) as Partial<Target>;
  if (!Array.isArray(fine)) return false;
  const terms = fine.flatMap((term: Offset | null) => [term?.x, term?.y]);
  return [x, y, z, height, ...terms].every(Number.isFinite) && height > 0;
}
