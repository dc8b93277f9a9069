import type { Scene } from "../scene";
import type { Session } from "../session";
import { linkedWords } from "./banner";
import { element, icon, labelled, type Part, setShown, whenContentChanged } from "./dom";

/** What may not be as the programmer meant it, each with a link to its code. */
export function noteList(session: Session): Part {
  const list = labelled(element("ul", "notes"), "Notes");
  const fill = whenContentChanged((notes: Scene["notes"]) => {
    const rows = notes.map(({ message, range }) => {
      const words = element("span", "", ...linkedWords(session, message, range));
      return element("li", "", icon("lightbulb"), words);
    });
    list.replaceChildren(...rows);
  });
  return {
    element: list,
    render() {
      const notes = session.scene?.notes.filter(({ quiet }) => quiet) ?? [];
      setShown(list, notes.length > 0);
      fill(notes);
    },
  };
}
