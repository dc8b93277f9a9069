import { OWN_RUN } from "../choices";
import type { InputFile } from "../scene";
import type { Session } from "../session";
import {
  element,
  iconButton,
  labelled,
  type Part,
  setAttribute,
  setShown,
  setText,
  whenChanged,
} from "./dom";

/** The input travels with every request, so a big file is for the command line. */
const LONGEST_INPUT = 1 << 20;

/** What a text program reads: typed, loaded from a file, or else the input file beside it. */
export function inputPane(session: Session): Part {
  const text = labelled(element("textarea"), "Input");
  Object.assign(text, { spellcheck: false, wrap: "off" });
  const refuse = (what: string) =>
    session.announce(`${what} is over 1 MB. To give it that much, run the program in a terminal.`);
  // Not `maxLength`, which cuts a paste short and says nothing.
  text.addEventListener("beforeinput", (event) => {
    const kept = text.value.length - (text.selectionEnd - text.selectionStart);
    if (!event.data || kept + event.data.length <= LONGEST_INPUT) return;
    event.preventDefault();
    refuse("Nothing was added: with that text, the input");
  });
  const take = () => {
    session.notice = "";
    session.choices.input = text.value;
    session.choices.caseIndex = text.value === "" ? 0 : OWN_RUN;
    session.changed();
  };
  text.addEventListener("input", take);
  text.addEventListener("blur", session.changed);

  const chooser = Object.assign(element("input"), { type: "file", hidden: true });
  async function load(file: File): Promise<void> {
    if (file.size > LONGEST_INPUT) return refuse(file.name);
    const content = await readText(file);
    if (content.includes("\0")) return session.announce(`${file.name} is not text in UTF-8.`);
    text.value = content;
    take();
    const line = text.value.split("\n").findIndex((each) => each.includes("\uFFFD")) + 1;
    if (line > 0)
      session.announce(
        `Line ${line} of ${file.name} has bytes that are not UTF-8, which show as \uFFFD. Save the file as UTF-8, or run the program in a terminal with \`--encoding\`.`,
      );
  }
  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];
    if (file) load(file).catch(() => session.announce(`${file.name} cannot be read.`));
    chooser.value = "";
  });

  const loader = iconButton(session, "folder-opened", "Load input from a file", () =>
    chooser.click(),
  );
  const origin = element("span", "origin");
  const pane = element(
    "section",
    "pane input",
    element("header", "", element("h2", "", "Input"), origin, loader, chooser),
    text,
  );
  const fill = whenChanged((input: string) => {
    if (text.value !== input) text.value = input;
  });
  const mark = whenChanged(markLine);
  return {
    element: pane,
    render() {
      setShown(pane, session.scene?.medium === "text");
      const typed = session.typedInput;
      const file = session.scene?.inputFile;
      // Someone who has just emptied the box is about to type, so it is not filled under them.
      const isEmptied = text.value === "" && text.matches(":focus");
      const input = typed || (isEmptied ? "" : (file?.text ?? ""));
      fill(input);
      // A debugger may have read on since the last write.
      const read = session.timeline.isHeld ? undefined : session.timeline.write?.input;
      mark(text, input, input && read?.file === undefined ? read?.number : undefined);
      setText(origin, file && !typed ? `from ${file.name}` : "");
      setAttribute(text, "placeholder", placeholderFor(file));
    },
  };
}

function placeholderFor(file: InputFile | undefined): string {
  if (!file) return "Type or paste what the program reads.";
  return `Until you type here, the program reads ${file.name}.`;
}

/** Marks the line that was read last, by its number, and scrolls to it unless the user is typing. */
function markLine(box: HTMLTextAreaElement, input: string, number: number | undefined): void {
  setAttribute(box, "data-read", number);
  if (number === undefined) return;
  // The box ends a line at a lone CR too. In a text that has LFs, the program does not.
  const before = input.includes("\n") ? input.split("\n", number - 1) : [];
  const line = number - 1 + before.flatMap((each) => each.match(/\r(?!$)/g) ?? []).length;
  box.style.setProperty("--line", String(line));
  if (box.matches(":focus")) return;
  const height = parseFloat(getComputedStyle(box).lineHeight);
  const top = line * height;
  if (top < box.scrollTop || top + height > box.scrollTop + box.clientHeight)
    box.scrollTop = top - box.clientHeight / 3;
}

/** UTF-8, or UTF-16 with its byte-order mark. Bytes that do not decode become U+FFFD. */
function readText(file: File): Promise<string> {
  const reader = new FileReader();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = reject;
    reader.readAsText(file, "utf-8");
  });
}
