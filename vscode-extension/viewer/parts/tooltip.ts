import type { Scene, Stroke } from "../scene";
import type { Session } from "../session";
import { element, excerpt, type Part, setShown, whenChanged } from "./dom";
import { formatNumber, formatPoint } from "./numbers";

const GAP = 14;

/** The line, ends, length and colour of the stroke under the pointer. */
export function tooltip(session: Session): Part {
  const box = element("div", "tooltip");
  box.role = "tooltip";
  const fill = whenChanged((stroke: Stroke, medium: Scene["medium"]) =>
    box.replaceChildren(
      element(
        "div",
        "source",
        element("span", "muted", `Line ${stroke.source.range.start.line + 1}`),
        " ",
        excerpt(stroke.source),
      ),
      measures(stroke, medium),
    ),
  );
  return {
    element: box,
    render() {
      const { pointer, scene, hover, camera } = session;
      setShown(box, Boolean(pointer && scene && hover.answer));
      if (!pointer || !scene || !hover.answer) return;
      fill(hover.answer, scene.medium);
      const { width, height } = camera.view();
      const fitsBelow = pointer.y + GAP + box.offsetHeight < height;
      box.style.left = `${Math.max(4, Math.min(pointer.x + GAP, width - box.offsetWidth - 4))}px`;
      box.style.top = `${fitsBelow ? pointer.y + GAP : pointer.y - GAP - box.offsetHeight}px`;
    },
  };
}

export function measures({ points, length, color }: Stroke, medium: Scene["medium"]): HTMLElement {
  const precision = (length || 1) / 1000;
  const ends = [...points.slice(0, 1), ...points.slice(-1)].map(
    (end) => `(${formatPoint(end, medium, precision)})`,
  );
  return element(
    "div",
    "measures",
    element("span", "", ends[0] ?? ""),
    " ",
    element("span", "", `→ ${ends[1]}`),
    " ",
    element("span", "muted", `length ${formatNumber(length, precision)}`),
    ...(color ? [" ", swatch(color)] : []),
  );
}

function swatch(levels: number[]): HTMLElement {
  const label = element("span", "swatch", `(${levels.join(", ")})`);
  label.style.setProperty("--swatch", `rgb(${levels.join(" ")})`);
  return label;
}
