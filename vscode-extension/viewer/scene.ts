// What the server sends. docs/protocol.md explains each field.

import type { Range } from "./positions";

export interface Scene {
  version: number;
  revision: string;
  medium: "lines" | "space" | "curves" | "text";
  home?: { left: number; bottom: number; right: number; top: number };
  framed: boolean;
  axes: boolean;
  formats: string[];
  stale: boolean;
  error?: Problem;
  starter?: string;
  sliders: Slider[];
  /** The indices of the sliders whose numbers the case has replaced. */
  overridden: number[];

  run: number;
  state: "none" | "running" | "playing" | "done" | "failed" | "cut";
  complete: boolean;
  milliseconds: number;
  exitStatus: number;
  random: boolean;
  failure?: Problem;
  /** A `blank` one says why nothing shows, and a `quiet` one what may be a mistake. */
  notes: { message: string; range: Range; blank?: true; quiet?: true }[];
  output: string;
  files: { name: string; text: string }[];

  pictures: string[];
  picture: number;
  strokeCount: number;

  fit: Target;
  animation?: { end?: number; loops: boolean };
  drawing?: Drawing;
  lit: boolean;
  /** Whether `lit` and `pattern` are still being worked out. */
  searching: boolean;
  writeCount: number;
  /** For standard output and then each file, in base64, a bit for each character. */
  litText: string[];
  pattern?: PatternReport;
  pose?: Pose;

  comparison?: Comparison;
  /** Whether the run is that of the case that was asked for. */
  inCase: boolean;
  /** Whether the file is one of the course's. */
  exercise: boolean;
  inputFile?: InputFile;
}

/** The `NAME.input.txt` beside a text program. A long one comes without its text. */
export interface InputFile {
  name: string;
  text?: string;
  problem?: string;
}

/** The program beside the target of its exercise. */
export interface Comparison {
  name: string;
  version: number;
  result: Result;
  percent: number;
  hint: string;
  range?: Range;
  input?: string;
  /** Absent where there is only one case, which changes nothing. */
  cases?: CaseResult[];
  requirement?: string;
  next?: string;
  lines: { missing: boolean; number: number; text: string }[];
  target?: PackedStrokes;
  targetFrames?: { duration: number; strokes: PackedStrokes }[];
  missing?: PackedStrokes;
  extra?: PackedStrokes;
  /** The lines of the one small edit that makes this version match, once it is found. */
  fix?: ChangedLine[];
}

export interface ChangedLine {
  added: boolean;
  number: number;
  text: string;
}

export type Result = "match" | "differs" | "errors" | "failed" | "unusable";

export interface CaseResult {
  name: string;
  result: Result;
  hint: string;
}

export interface SaveReply {
  name: string;
  saved: boolean;
  /** What to ask before the file is replaced. */
  question?: string;
}

/** The arguments that say which scene is wanted. */
export interface SceneRequest {
  /** The debugger gives one that a number would round as a string of digits. */
  seed: number | string;
  input: string;
  set?: Record<string, number>;
  call?: string;
  caseIndex?: number;
  picture: number;
  time: number;
  upTo?: number | string;
  upToClear?: number;
  view: View;
  trial?: Trial;
}

export interface Trial {
  version: number;
  slider?: number;
  value?: number;
  values?: { number: number; value: number }[];
  fix?: true;
}

/** The points of a stroke, or why none can be dragged. */
export interface Handles {
  handles?: Handle[];
  reason?: string;
}

export interface Handle {
  point: Vector;
  numbers: Candidate[];
  chosen: number[];
  reason?: string;
}

export interface Candidate {
  id: number;
  coarse: boolean;
  source: Excerpt;
}

export interface DragStep {
  version: number;
  edits: object[];
  points: Vector[];
  values: Trial["values"];
  /** Why the point falls short of the pointer. */
  note?: string;
}

export interface View {
  width: number;
  height: number;
  ratio: number;
  yaw: number;
  pitch: number;
  perspective: boolean;
  /** Absent to fit the drawing. */
  target?: Target;
}

export type AimedView = View & { target: Target };

/** The point in the middle of the screen, and the length from the screen's top to its bottom. */
export interface Target extends Vector {
  height: number;
}

export interface Drawing {
  frames: [Frame, ...Frame[]];
  /** The one view that a big drawing was simplified for. */
  view?: AimedView;
  strokes?: PackedStrokes;
  image?: PackedImage;
  sketch?: PackedStrokes;
  /** Its count in exact digits, and the height of the closest view worth having. */
  fractal?: { strokeCount: string; closest: number };
}

export interface Frame {
  time: number;
  duration: number;
  strokeCount: number;
  bounds?: { minX: number; minY: number; minZ: number; maxX: number; maxY: number; maxZ: number };
  from: number;
  unprinted: number;
}

export interface PackedStrokes {
  count: number;
  origin: Target;
  points: string;
  colors?: string;
  lit?: string;
}

export interface PackedImage {
  width: number;
  height: number;
  colored: boolean;
  lit: boolean;
  thinned: boolean;
  planes: string;
}

export interface Problem {
  code: string;
  message: string;
  help: string;
  range: Range;
}

export interface Slider {
  name: string;
  value: number;
  min: number;
  max: number;
  step: number;
  /** 0 where the number must be whole. */
  mostDecimals: number;
}

export interface Stroke {
  index: number;
  /** Absent in a fractal with too many strokes to debug. */
  number?: number;
  /** In a fractal, the index in exact digits. */
  id?: string;
  /** A write has none. */
  points: Vector[];
  length: number;
  /** Absent for black. */
  color?: [red: number, green: number, blue: number];
  source: Excerpt;
  write?: Write;
}

/** A text program's stroke. Output 0 is standard output, and the scene's files follow it. */
export interface Write {
  output: number;
  start: number;
  end: number;
  /** Of each output, after this write. */
  lengths: number[];
  /** The line that was read last. */
  input?: { file?: string; number: number; text: string };
}

/** What the pattern at the cursor found. */
export interface PatternReport {
  matches: number;
  matchedTexts: number;
  texts: number;
  complete: boolean;
  samples: Sample[];
  bestTry?: BestTry;
}

export interface Sample {
  pattern: string;
  text: string;
  /** Group 0 is a whole match. */
  marks: { group: number; start: number; end: number }[];
}

export interface BestTry {
  pattern: string;
  failedStart: number;
  failedEnd: number;
  text: string;
  start: number;
  end: number;
}

export interface Excerpt {
  range: Range;
  before: string;
  text: string;
  after: string;
}

export interface Inspection {
  stroke: Stroke;
  rules: Step[];
  calls: Step[];
  omittedCalls: number;
  globals: Variable[];
  pose?: Pose;
  move?: Move;
}

export interface Step {
  name: string;
  source: Excerpt;
  variables: Variable[];
}

export interface Variable {
  name: string;
  text: string;
}

export interface Move {
  direction: Vector;
  unit: Vector;
  distance: number;
}

export interface Pose {
  position: Vector;
  heading: Vector;
  left: Vector;
  up: Vector;
}

export interface Vector {
  x: number;
  y: number;
  z: number;
  /** What x and y lack, deep inside a fractal. The point is the exact sum of them all. */
  fine?: Offset[];
}

export interface Offset {
  x: number;
  y: number;
}
