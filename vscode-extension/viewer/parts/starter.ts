import type { Session } from "../session";
import { element, onClick, type Part, setShown, setText } from "./dom";

/** In place of the picture of a document with no code, the offer of a small program. */
export function starterOffer(session: Session): Part {
  const program = element("pre");
  const button = onClick(element("button", "primary", "Start from this program"), session, () => {
    void session.edits.make(
      "linework.preview.start",
      // The second click of a double click finds the program there.
      (scene) => (scene.starter === undefined ? undefined : {}),
      "The program could not be put into the file. You can copy it from here.",
    );
  });
  const words = element("p", "", "There is no code yet. Type your own, or try this small program.");
  const offer = element("section", "starter", words, program, button);
  return {
    element: offer,
    render() {
      const starter = session.scene?.starter;
      setShown(offer, starter !== undefined);
      setText(program, starter?.trimEnd() ?? "");
    },
  };
}
