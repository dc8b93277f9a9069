import type { Comparison } from "../scene";
import type { Session } from "../session";
import { withCode } from "./banner";
import {
  element,
  icon,
  labelled,
  onClick,
  type Part,
  setAttribute,
  setShown,
  whenChanged,
} from "./dom";
import { liveRegion } from "./liveRegion";

/** How much of the target is matched, the hint, and for a text the lines that differ. */
export function comparisonPane(session: Session): Part {
  const content = element("div");
  const spoken = liveRegion(() => {
    const comparison = session.scene?.comparison;
    return comparison ? `${headline(comparison)}. ${comparison.hint}` : "";
  });
  const pane = labelled(element("section", "comparison", content, spoken.element), "Target");

  // Each scene brings a new object, and building the same again would take the focus away.
  const fill = whenChanged((json: string, draws: boolean) => {
    const comparison = JSON.parse(json) as Comparison;
    const { name, result, hint, range, lines } = comparison;
    const symbol =
      result === "match" ? "pass-filled" : result === "unusable" ? "warning" : "target";
    const title = Object.assign(element("strong", "", headline(comparison)), { title: name });
    const legend = draws && result === "differs" ? [key("missing"), key("extra")] : [];
    const words = element("p", "", ...withCode(hint));
    if (range)
      words.append(
        " ",
        onClick(element("button", "link", "Show the code"), session, () => session.select(range)),
      );
    const rows = lines.map(({ missing, number, text }) =>
      element(
        "li",
        missing ? "missing" : "extra",
        element("span", "", `${missing ? "missing" : "extra"} ${number}`),
        element("code", "", text.replace(/\n$/, "")),
      ),
    );
    content.replaceChildren(
      element("header", "", icon(symbol), title, ...legend),
      words,
      ...(rows.length > 0
        ? [
            Object.assign(labelled(element("ul", "", ...rows), "Lines that differ"), {
              tabIndex: 0,
            }),
          ]
        : []),
    );
  });

  return {
    element: pane,
    render() {
      const { scene } = session;
      setShown(pane, scene?.comparison !== undefined && session.choices.comparison);
      spoken.render();
      if (!scene?.comparison) return;
      const { name, result, percent, hint, range, lines, version, input } = scene.comparison;
      const otherInput = input !== undefined && !["", input].includes(session.choices.input);
      const note = otherInput ? " That is with the exercise's own input, not the one here." : "";
      fill(
        JSON.stringify({ name, result, percent, hint: (hint + note).trim(), range, lines }),
        scene.medium !== "text",
      );
      setAttribute(pane, "data-result", result);
      setAttribute(pane, "aria-busy", version !== scene.version);
    },
  };
}

function headline({ result, percent, name }: Comparison): string {
  if (result === "match") return "Matches the target";
  if (result === "differs") return `${percent}% matches`;
  return result === "unusable" ? `${name} cannot be used` : "Not compared";
}

function key(kind: string): HTMLElement {
  return element("span", `key ${kind}`, kind);
}
