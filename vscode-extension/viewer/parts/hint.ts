import { Lens } from "../picture/lens";
import { isOutOfSight } from "../picture/sight";
import type { Artwork } from "../picture/unpack";
import type { Frame, Scene } from "../scene";
import type { Session } from "../session";
import { linkedWords } from "./banner";
import {
  element,
  onClick,
  type Part,
  setShown,
  setText,
  whenChanged,
  whenContentChanged,
} from "./dom";

/** Says why the picture is blank. `picture` gets the focus once the hint's button is gone. */
export function blankHint(session: Session, picture: HTMLElement): Part {
  const { camera, choices, playback } = session;
  const words = element("p");
  const back = onClick(element("button", "primary", "Show the drawing"), session, () => {
    camera.fit();
    picture.focus();
  });
  const reason = element("p", "reason");
  const hint = element("div", "hint", words, reason, back);
  const explain = whenContentChanged(({ message, range }: Scene["notes"][number]) => {
    reason.replaceChildren(...linkedWords(session, message, range));
  });

  let lost = false;
  const look = whenChanged((artwork?: Artwork, frame?: Frame, movedView?: string) => {
    lost = Boolean(
      artwork && frame && movedView && isOutOfSight(new Lens(camera.view()), artwork, frame),
    );
  });
  return {
    element: hint,
    render() {
      const { scene, artwork } = session;
      look(artwork, playback.frame, choices.target ? JSON.stringify(camera.view()) : undefined);
      const empty = scene?.state === "done" && !scene.animation && scene.strokeCount === 0;
      const note = scene?.notes.find(({ blank }) => blank);
      // At a debugger's stop, the drawing may be yet to come.
      const isBlank = !session.debug.stop && ((empty && !scene.comparison) || note !== undefined);
      setShown(hint, lost || isBlank);
      setShown(reason, note !== undefined);
      if (note) explain(note);
      const blank = empty ? "Nothing is drawn yet." : note ? "There is nothing to see yet." : "";
      setShown(back, lost);
      setText(words, lost ? "The drawing is out of sight." : blank);
    },
  };
}
