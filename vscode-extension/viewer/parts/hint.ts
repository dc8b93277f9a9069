import { Lens } from "../picture/lens";
import { isOutOfSight } from "../picture/sight";
import type { Artwork } from "../picture/unpack";
import type { Frame } from "../scene";
import type { Session } from "../session";
import { element, onClick, type Part, setShown, setText, whenChanged } from "./dom";

/** Says why the picture is blank. `picture` gets the focus once the hint's button is gone. */
export function blankHint(session: Session, picture: HTMLElement): Part {
  const { camera, choices, playback } = session;
  const words = element("p");
  const back = onClick(element("button", "primary", "Show the drawing"), session, () => {
    camera.fit();
    picture.focus();
  });
  const hint = element("div", "hint", words, back);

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
      setShown(hint, lost || empty);
      setShown(back, lost);
      setText(words, lost ? "The drawing is out of sight." : empty ? "Nothing is drawn yet." : "");
    },
  };
}
