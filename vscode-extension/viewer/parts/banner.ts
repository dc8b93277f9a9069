import type { Range } from "../messages";
import type { Session } from "../session";
import { element, icon, onClick, type Part, setAttribute, setShown, whenChanged } from "./dom";

interface Message {
  /** A passing one is usual while typing, so it shows only if it lasts. */
  tone: "passing" | "error" | "warning" | "info";
  icon: string;
  message: string;
  help?: string;
  range?: Range;
}

/** The one most important thing that is wrong, over the picture so that nothing moves. */
export function banner(session: Session): Part {
  const box = element("div", "banner");
  box.role = "status";
  const fill = whenChanged((json: string) => {
    const { icon: name, message, help, range } = JSON.parse(json) as Message;
    const words = element("span", "words", ...withCode(message));
    if (range) {
      const link = element("button", "link", `Line ${range.start.line + 1}`);
      words.prepend(
        onClick(link, session, () => session.select(range)),
        " ",
      );
    }
    if (help) words.append(element("span", "help", ...withCode(help)));
    box.replaceChildren(icon(name), words);
  });
  return {
    element: box,
    render() {
      const message = mostImportant(session);
      setShown(box, message !== undefined);
      setAttribute(box, "data-tone", message?.tone);
      if (message) fill(JSON.stringify(message));
    },
  };
}

function mostImportant({ scene, outage, notice }: Session): Message | undefined {
  if (notice) return { tone: "info", icon: "info", message: notice };
  if (outage) return { tone: "passing", icon: "debug-disconnect", message: outage };
  if (scene?.error) return { ...scene.error, tone: "passing", icon: "error", help: undefined };
  if (scene?.failure) return { ...scene.failure, tone: "error", icon: "error" };
  const [note, ...others] = scene?.notes ?? [];
  return (
    note && {
      ...note,
      tone: "warning",
      icon: "warning",
      help: others.length > 0 ? `and ${others.length} more` : undefined,
    }
  );
}

/** Messages put code between backticks. */
function withCode(text: string): (Node | string)[] {
  return text
    .split(/`([^`]+)`/)
    .map((piece, index) => (index % 2 ? element("code", "", piece) : piece));
}
