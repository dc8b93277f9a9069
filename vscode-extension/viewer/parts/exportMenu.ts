import { exportChoices } from "../formats";
import { copyImage } from "../picture/copyImage";
import type { Session } from "../session";
import { iconButton } from "./dom";
import { menu, type MenuItem } from "./menu";

/** The toolbar's Export button: the formats, and then what an image shows. */
export function exportMenu(session: Session): HTMLElement {
  const { choices } = session;

  const setting = (label: string, name: "exportsView" | "exportsInk"): MenuItem => ({
    label,
    isChecked: () => choices[name],
    action() {
      choices[name] = !choices[name];
      session.changed();
    },
  });
  const copy = {
    label: "Copy Image",
    description: "On white, to paste anywhere",
    action: () => void copyImage(session),
  };
  const fitInk = {
    ...setting("Fit to the ink", "exportsInk"),
    description: "All strokes, whatever the canvas and the view",
  };

  function items(): MenuItem[] {
    const { scene } = session;
    const draws = scene?.medium !== "text";
    return [
      ...(draws ? [copy] : []),
      ...exportChoices(scene?.formats ?? []).map((choice) => ({
        ...choice,
        action: () => session.export(choice),
      })),
      ...(draws && choices.target ? [setting("Only what is in view", "exportsView")] : []),
      ...(scene?.framed ? [fitInk] : []),
    ];
  }

  const button = iconButton(session, "desktop-download", "Export", () => undefined);
  return menu(button, "Formats", items);
}
