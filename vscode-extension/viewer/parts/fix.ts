import type { ChangedLine } from "../scene";
import type { Session } from "../session";
import { element, labelled, onClick, type Part, setShown, whenContentChanged } from "./dom";

/** Whether the picture or the output is that of the program with its fix. */
export function showsFix({ trial }: Session): boolean {
  return trial?.fix === true;
}

/** Show me: the one small edit that makes the program match, to look at and then apply or not. */
export function fixOffer(session: Session): Part {
  const button = (kind: string, label: string, action: () => void) =>
    onClick(element("button", kind, label), session, action);
  const show = button("primary", "Show me", () => {
    session.dragging.deselect();
    session.timeline.close();
    session.trial = { version: session.scene?.version ?? 0, fix: true };
    swap(back);
  });
  const apply = button("primary", "Apply", () => {
    const { trial } = session;
    void session.edits.make(
      "linework.preview.fix",
      // The second click of a double click finds a later version.
      (scene) => (scene.version === trial?.version ? {} : undefined),
      "The code has changed since, so the change was not made.",
    );
  });
  const back = button("link", "Back to my code", close);
  const lines = labelled(element("ul"), "The change");
  const change = element("div", "", lines, element("div", "actions", apply, back));
  const offer = element("div", "fix", show, change);
  offer.addEventListener("keydown", ({ key }) => {
    if (key === "Escape" && showsFix(session)) close();
  });

  function close(): void {
    session.trial = undefined;
    swap(show);
    session.changed();
  }

  /** The button that was pressed goes, so another takes the focus. */
  function swap(focused: HTMLElement): void {
    render();
    focused.focus();
  }

  const fill = whenContentChanged((changed: ChangedLine[]) => {
    lines.replaceChildren(...changed.map((line) => row(line, changed)));
  });

  function render(): void {
    const fix = session.choices.comparison ? session.scene?.comparison?.fix : undefined;
    if (!fix && showsFix(session)) {
      session.trial = undefined;
      session.changed();
    }
    setShown(offer, fix !== undefined);
    setShown(show, !showsFix(session));
    setShown(change, showsFix(session));
    // The answer stays off the page until it is asked for.
    fill(fix && showsFix(session) ? fix : []);
  }

  return { element: offer, render };
}

/** Where one line takes the place of another, the words that differ are marked. */
function row({ added, number, text }: ChangedLine, all: ChangedLine[]): HTMLElement {
  const words = (line: string) => line.trim().match(/[\w.]+|\W/gu) ?? [];
  const own = words(text);
  const other = all.length === 2 ? all.find((line) => line.added !== added) : undefined;
  const others = other ? words(other.text) : [];
  const most = Math.min(own.length, others.length);
  let [head, tail] = [0, 0];
  while (head < most && own[head] === others[head]) head++;
  while (head + tail < most && own.at(-1 - tail) === others.at(-1 - tail)) tail++;
  const part = (from: number, to?: number) => own.slice(from, to).join("");
  const end = own.length - tail;
  return element(
    "li",
    added ? "after" : "before",
    element("span", "", `line ${number} ${added ? "after" : "before"}`),
    element("code", "", part(0, head), element("mark", "", part(head, end)), part(end)),
  );
}
