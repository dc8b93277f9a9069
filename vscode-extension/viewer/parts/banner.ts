import type { Range } from "../positions";
import type { Session } from "../session";
import {
  element,
  icon,
  onClick,
  type Part,
  setAttribute,
  setShown,
  whenContentChanged,
} from "./dom";

interface Message {
  /** A passing one is usual while typing, so it shows only if it lasts. */
  tone: "passing" | "error" | "warning" | "info";
  icon: string;
  message: string;
  help?: string;
  range?: Range;
  /** Whether the blank picture shows it, and so the row need not. */
  inPicture?: boolean;
}

/**
 * The one most important thing that is wrong, in a row of its own. The row keeps room for one line,
 * and an error that the editor also shows is cut to that, so the picture stays still during typing.
 */
export function banner(session: Session): Part {
  const box = element("div", "banner");
  const fill = whenContentChanged(({ icon: name, message, help, range }: Message) => {
    const words = element("span", "words", ...linkedWords(session, message, range));
    if (help) words.append(element("span", "help", ...withCode(help)));
    box.replaceChildren(icon(name), words);
    box.title = message;
  });
  return {
    element: box,
    render() {
      const message = mostImportant(session);
      setShown(box, message !== undefined && !message.inPicture);
      setAttribute(box, "data-tone", message?.tone);
      const { scene, hasEditor } = session;
      const isTypingError =
        hasEditor && message !== undefined && message.message === scene?.error?.message;
      box.classList.toggle("one-line", isTypingError && scene?.state !== "none");
      if (message) fill(message);
    },
  };
}

export function mostImportant({ scene, outage, notice, choices }: Session): Message | undefined {
  if (notice) return { tone: "info", icon: "info", message: notice };
  if (outage) return { tone: "passing", icon: "debug-disconnect", message: outage };
  if (scene?.starter !== undefined) return undefined;
  if (scene?.error) return { ...scene.error, tone: "passing", icon: "error", help: undefined };
  const inputProblem = choices.input === "" && scene?.inputFile?.problem;
  if (inputProblem) return { tone: "warning", icon: "warning", message: inputProblem };
  if (scene?.failure) return { ...scene.failure, tone: "error", icon: "error" };
  const notes = scene?.notes ?? [];
  const blank = notes.find((note) => note.blank);
  const [note, ...others] = notes.filter((note) => !note.blank && !note.quiet);
  if (blank && !note)
    return { ...blank, tone: "info", icon: "info", inPicture: scene?.medium !== "text" };
  return (
    note && {
      ...note,
      tone: "warning",
      icon: "warning",
      help: others.length > 0 ? `and ${others.length} more` : undefined,
    }
  );
}

/** A message, after a link to its line. */
export function linkedWords(session: Session, message: string, range?: Range): (Node | string)[] {
  if (!range) return withCode(message);
  const link = element("button", "link", `Line ${range.start.line + 1}`);
  return [onClick(link, session, () => session.select(range)), " ", ...withCode(message)];
}

/** Messages put code between backticks. */
export function withCode(text: string): (Node | string)[] {
  return text
    .split(/`([^`]+)`/)
    .map((piece, index) => (index % 2 ? element("code", "", piece) : piece));
}
