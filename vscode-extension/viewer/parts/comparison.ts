import type { Comparison } from "../scene";
import type { Session } from "../session";
import { withCode } from "./banner";
import { caseList } from "./cases";
import {
  element,
  icon,
  labelled,
  onClick,
  type Part,
  setAttribute,
  setShown,
  whenContentChanged,
} from "./dom";
import { fixOffer, showsFix } from "./fix";
import { liveRegion } from "./liveRegion";

/** What the words of the pane are made from. */
type Verdict = Pick<
  Comparison,
  "name" | "result" | "percent" | "hint" | "range" | "requirement" | "next" | "cases"
>;

/** How much of the target is matched, the cases, the hint, and for a text the lines that differ. */
export function comparisonPane(session: Session): Part {
  const header = element("header");
  const cases = caseList(session);
  const content = element("div");
  const differing = Object.assign(labelled(element("ul"), "Lines that differ"), { tabIndex: 0 });
  const fix = fixOffer(session);
  const spoken = liveRegion(() => {
    const comparison = session.scene?.comparison;
    return comparison && !isOutdated(session) ? `${headline(comparison)}. ${comparison.hint}` : "";
  });
  const pane = labelled(
    element(
      "section",
      "comparison",
      header,
      cases.element,
      content,
      fix.element,
      differing,
      spoken.element,
    ),
    "Target",
  );

  const fill = whenContentChanged((comparison: Verdict, hasMarks: boolean, isFixed: boolean) => {
    const { name, result, hint, range, requirement, next } = comparison;
    const symbol =
      result === "match" ? "pass-filled" : result === "unusable" ? "warning" : "target";
    const heading = isFixed ? "With this change, it matches" : headline(comparison);
    const title = Object.assign(element("strong", "", heading), { title: name });
    const legend = hasMarks ? [key("missing"), key("extra")] : [];
    const sentence = element("span", range ? "points" : "", ...withCode(hint));
    if (range) onClick(sentence, session, () => session.select(range));
    const words = element("p", "", sentence);
    if (range)
      words.append(
        " ",
        onClick(element("button", "link", "Show the code"), session, () => session.select(range)),
      );
    if (next) words.append(" ", nextExercise(session, next));
    header.replaceChildren(icon(symbol), title, ...legend);
    content.replaceChildren(
      words,
      ...(requirement && !hint.startsWith(requirement)
        ? [
            element(
              "div",
              "requirement",
              icon("warning"),
              element("span", "", ...withCode(requirement)),
            ),
          ]
        : []),
    );
  });

  // The list stays when a better hint comes, so that it keeps its focus and scroll.
  const list = whenContentChanged((lines: Comparison["lines"]) => {
    differing.replaceChildren(...lines.map(differingLine));
  });

  return {
    element: pane,
    render() {
      const { scene } = session;
      setShown(pane, scene?.comparison !== undefined && session.choices.comparison);
      spoken.render();
      cases.render();
      fix.render();
      if (showsFix(session)) setShown(cases.element, false);
      if (!scene?.comparison) return;
      const { comparison } = scene;
      const { name, result, percent, hint, range, lines, requirement, next, input } = comparison;
      const otherInput = input !== undefined && !["", input].includes(session.typedInput);
      const note = otherInput ? " That is with the exercise's own input, not the one here." : "";
      const shown = comparison.cases?.[session.choices.caseIndex];
      const differs = shown ? shown.result === "differs" : result === "differs" && !requirement;
      fill(
        {
          name,
          result,
          percent,
          hint: (hint + note).trim(),
          range,
          requirement,
          next,
          cases: comparison.cases,
        },
        scene.medium !== "text" && differs && !showsFix(session),
        showsFix(session),
      );
      list(lines);
      setShown(differing, lines.length > 0 && !showsFix(session));
      setAttribute(pane, "data-result", result);
      setAttribute(pane, "aria-busy", isOutdated(session));
    },
  };
}

/** Whether the verdict is about an earlier text. If that lasts, the style sheet takes it away. */
function isOutdated({ scene, outage }: Session): boolean {
  return outage !== "" || scene?.comparison?.version !== scene?.version;
}

function headline({ result, percent, name, cases, requirement }: Verdict): string {
  const matching = cases?.filter((each) => each.result === "match").length;
  if (cases && result !== "errors") {
    const count = `${matching} of ${cases.length} ${cases.length === 1 ? "case matches" : "cases match"}`;
    return requirement ? `${count}, but a requirement is not met` : count;
  }
  if (requirement) return "Matches, but a requirement is not met";
  if (result === "match") return "Matches the target";
  if (result === "differs") return `${percent}% matches`;
  return result === "unusable" ? `${name} cannot be used` : "Not compared";
}

/** A browser's preview is of one file, so it can only name the next. */
function nextExercise(session: Session, name: string): HTMLElement {
  if (!session.opensExercises) return element("span", "", `The next exercise is ${name}.`);
  const link = element("button", "link", `Next exercise: ${name}`);
  return onClick(link, session, () => session.connection.post({ type: "exercise", name }));
}

function differingLine({ missing, number, text }: Comparison["lines"][number]): HTMLElement {
  const kind = missing ? "missing" : "extra";
  return element(
    "li",
    kind,
    element("span", "", `${kind} ${number}`),
    element("code", "", text.replace(/\n$/, "")),
  );
}

function key(kind: string): HTMLElement {
  return element("span", `key ${kind}`, kind);
}
