// All that passes between the viewer and the page that hosts it. A host carries requests to the
// server without reading them, and does the few things that only an editor can.

import type { Choices } from "./choices";
import type { ExportChoice } from "./formats";
import type { Range } from "./positions";
import type { Pose, SceneRequest } from "./scene";

/** How a host offers itself: it sets `window.lineworkHost` before `viewer.js` runs. */
export interface Host {
  post(message: ViewerMessage): void;
  listen(receive: (message: HostMessage) => void): void;
}

export type ViewerMessage =
  /** The page has loaded, perhaps once more. The host answers with `open`. */
  | { type: "ready" }
  /** With the `uri` of the document that it is about. */
  | (AboutDocument & { uri: string });

export type AboutDocument =
  /**
   * Runs a server command with `{ ...arguments, uri }`, to be answered by `response` or `failure`.
   * The command is `linework.preview` or starts with `linework.preview.`. A request may stay open
   * for many seconds, because that is how the viewer waits for the next edit.
   */
  | { type: "request"; id: number; command: string; arguments: object }
  /** Selects this code in an editor, and gives that editor the focus. */
  | { type: "select"; range: Range }
  /** Marks the code that the timeline stands at, leaving the focus alone. Null takes it away. */
  | { type: "mark"; range: Range | null }
  /** Marks the numbers that dragging a handle changes, in place of those marked before. */
  | { type: "numbers"; ranges: Range[] }
  /**
   * Asks where to save, and writes there what `linework.render` gives for these arguments. For a
   * `plot`, it first asks for the paper.
   */
  | { type: "save"; format: string; plot?: boolean; arguments: object }
  /** Does to the document what that key does in its editor. Only for a host that `undoes`. */
  | { type: "source"; action: SourceAction }
  /** Starts a debugger on the document. Only for a host that `debugs`. */
  | { type: "debug"; launch: DebugLaunch }
  /** Opens the exercise of this name, beside the document. Only for a host that `opens`. */
  | { type: "exercise"; name: string }
  /** What to hand back when this document is next opened, also after a reload. */
  | { type: "remember"; state: SavedState };

export type SourceAction = "undo" | "redo" | "save";

/** Shows this document, in place of any other. */
export interface Opening {
  type: "open";
  uri: string;
  name: string;
  state?: SavedState;
  /** With no editor, the viewer shows the code too. */
  withoutEditor?: boolean;
  /** Whether the host takes `source`. If not, the server undoes the viewer's edits. */
  undoes?: boolean;
  /** Whether the host takes `debug`. */
  debugs?: boolean;
  /** Whether the host takes `exercise`. */
  opens?: boolean;
}

export type HostMessage =
  | Opening
  /** Something to tell the user, for a host that has no place of its own for that. */
  | { type: "notice"; message: string }
  | { type: "response"; id: number; result: unknown }
  /** The request failed, or no server is running. The viewer tries again by itself. */
  | { type: "failure"; id: number; message: string }
  /** Where a debugger has stopped in the open document. Null means that it is not stopped there. */
  | { type: "stop"; stop: DebugStop | null }
  /** A command of the host's has changed these choices. */
  | { type: "choose"; choices: Partial<Choices> }
  /** The user chose Copy Image in a menu of the host's. */
  | { type: "copy" }
  /** The user chose a format in a list of the host's. The viewer answers with `save`. */
  | { type: "export"; choice: ExportChoice }
  /** For a host that keeps the page alive while it is hidden, so that playback rests. */
  | { type: "visibility"; visible: boolean };

/**
 * JSON that only the viewer reads, but for one field. Users have it stored, so a field may be
 * added, but none may change its name or meaning.
 */
export interface SavedState {
  /** The arguments with which `linework.render` gives what the viewer shows. */
  render?: object;
  [setting: string]: unknown;
}

/** Fields of a debugger's launch. docs/debugging.md explains them, and those of a stop. */
export interface DebugLaunch extends Partial<DebuggedRun> {
  stopAtStroke: number;
}

export type DebuggedRun = Pick<SceneRequest, "seed" | "input" | "set" | "call">;

export interface DebugStop extends DebuggedRun {
  picture: number;
  clears: number;
  time: number;
  strokes: number;
  pose?: Pose;
  output: string;
}

/** What `linework.render` gives. */
export interface Rendering {
  content: string;
  /** Why this is not the whole drawing. */
  warning?: string;
  /** What a pen plot costs. */
  plot?: { summary: string };
}

/** The formats whose content is text. That of the others is in base64. */
export const TEXT_FORMATS = ["svg", "trace", "obj", "html"];
