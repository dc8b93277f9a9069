import type { DebugLink } from "../debugLink";
import type { Session } from "../session";
import { element, labelled, type Part, whenChanged } from "./dom";
import { menu } from "./menu";

/** The room that the menu needs, so that the edge of the picture does not cut it off. */
const SIZE = { width: 140, height: 40 };

/** What a right-click on a stroke offers. Its button cannot be seen, and only gives it a place. */
export function strokeMenu({ debug, camera }: Session): Part {
  const anchor = Object.assign(labelled(element("button"), "Stroke menu"), { tabIndex: -1 });
  const holder = menu(anchor, "This stroke", () => {
    const { stroke } = debug.offered ?? {};
    return stroke ? [{ label: "Debug from here", action: () => debug.startAt(stroke) }] : [];
  });
  holder.classList.add("stroke-menu");
  const open = whenChanged((offered: DebugLink["offered"]) => {
    if (!offered) return;
    const { width, height } = camera.view();
    holder.style.left = `${Math.min(offered.pixel.x, width - SIZE.width)}px`;
    holder.style.top = `${Math.min(offered.pixel.y, height - SIZE.height)}px`;
    anchor.click();
  });
  return { element: holder, render: () => open(debug.offered) };
}
