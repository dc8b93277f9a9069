import { Question } from "../connection";
import type { Position, Range } from "../positions";
import type { Session } from "../session";
import { element, labelled, type Part, setShown, whenContentChanged } from "./dom";

/** With no editor to jump to, this shows the code, and a click or an arrow key is the cursor. */
export function codePane(session: Session): Part {
  const text = labelled(element("pre"), "Source code", "group");
  text.tabIndex = 0;
  const pane = element(
    "section",
    "pane code",
    element("header", "", element("h2", "", "Code")),
    text,
  );
  const source = new Question<string>(
    session.connection,
    "linework.preview.source",
    session.changed,
  );
  let lines: string[] = [];

  const fill = whenContentChanged((code: string, marked: Range[]) => {
    lines = code.split(/\r\n?|\n/);
    const offset = ({ line, character }: Position) =>
      lines.slice(0, line).reduce((sum, before) => sum + before.length + 1, character);
    const whole = lines.join("\n");
    const ranges = [...marked].sort((a, b) => offset(a.start) - offset(b.start));
    let copied = 0;
    const pieces = ranges.flatMap(({ start, end }) => {
      const before = whole.slice(copied, offset(start));
      copied = offset(end);
      return [before, element("mark", "", whole.slice(offset(start), copied))];
    });
    text.replaceChildren(...pieces, whole.slice(copied));
    text.querySelector("mark")?.scrollIntoView({ block: "nearest" });
  });

  function pointAt(line: number, character?: number): void {
    const content = lines[line];
    if (content === undefined) return;
    const indent = content.length - content.trimStart().length;
    session.connection.tell("linework.preview.cursor", {
      position: { line, character: Math.max(indent, character ?? 0) },
    });
    session.shown = {
      start: { line, character: indent },
      end: { line, character: content.length },
    };
    session.changed();
  }

  text.addEventListener("click", () => {
    const selection = getSelection();
    if (!selection?.isCollapsed || !selection.anchorNode) return;
    const upToClick = document.createRange();
    upToClick.setStart(text, 0);
    upToClick.setEnd(selection.anchorNode, selection.anchorOffset);
    const before = upToClick.toString().split("\n");
    pointAt(before.length - 1, before.at(-1)?.length);
  });
  text.addEventListener("keydown", (event) => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!move) return;
    event.preventDefault();
    pointAt((session.shown?.start.line ?? -1) + move);
  });

  return {
    element: pane,
    render() {
      const open = !session.hasEditor && session.choices.code;
      setShown(pane, open);
      source.set(open ? { version: session.scene?.version, run: session.scene?.run } : undefined);
      // A click on a stroke shows its code, until one of its handles is pointed at.
      const atHandle = document.querySelector(".handle:is(:hover, :focus), .choosing") !== null;
      const numbers = atHandle ? session.dragging.activeNumbers.map((it) => it.source.range) : [];
      const marked = numbers.length > 0 || !session.shown ? numbers : [session.shown];
      if (open) fill(source.answer ?? "", marked);
    },
  };
}
