import type { BestTry, PatternReport, Sample } from "../scene";
import type { Session } from "../session";
import { element, labelled, type Part, setShown, setText, whenChanged } from "./dom";
import { liveRegion } from "./liveRegion";
import { formatCount, plural } from "./numbers";

/** What the pattern at the cursor matched, or else how far it got. */
export function matchesPane(session: Session): Part {
  const count = element("span", "count");
  const body = labelled(element("div", "samples"), "Matches", "group");
  body.tabIndex = 0;
  let report: PatternReport | undefined;
  const spoken = liveRegion(() => (report ? summary(report) : ""));
  const pane = element(
    "section",
    "pane matches",
    element("header", "", element("h2", "", "Pattern"), count, spoken.element),
    body,
  );
  const fill = whenChanged((found: PatternReport) => {
    const { samples, bestTry, texts } = found;
    setText(count, summary(found));
    body.replaceChildren(
      ...(bestTry ? explain(bestTry) : []),
      ...samples.flatMap((sample, index) => [
        sample.pattern === samples[index - 1]?.pattern
          ? ""
          : element("h3", "", "Searched for ", element("code", "", sample.pattern)),
        marked(sample),
      ]),
      texts > samples.length
        ? element("p", "muted", `and ${plural(texts - samples.length, "more text")}`)
        : "",
    );
  });
  return {
    element: pane,
    render() {
      const { scene } = session;
      // A pattern that is being typed is often not valid, and the pane should not come and go.
      if (!scene?.stale && !scene?.searching) report = scene?.pattern;
      setShown(pane, report !== undefined);
      if (report) fill(report);
      spoken.render();
    },
  };
}

function summary({ matches, matchedTexts, texts, complete }: PatternReport): string {
  if (texts === 0) return complete ? "This pattern was never used" : "No search in the time limit";
  const all = `${complete ? "" : "the first "}${plural(texts, "text")}`;
  if (matches === 0) return `No match in ${all}`;
  const noun = matches === 1 ? "match" : "matches";
  return `${formatCount(matches)} ${noun} in ${formatCount(matchedTexts)} of ${all}`;
}

/** A text with its matches marked. Each group is underlined, and ends in its number. */
function marked({ text, marks }: Sample): HTMLElement {
  const line = element("div", marks.length > 0 ? "sample" : "sample muted");
  const edges = new Set([0, text.length, ...marks.flatMap(({ start, end }) => [start, end])]);
  const sorted = [...edges].sort((a, b) => a - b);
  sorted.forEach((at, index) => {
    for (const { group, start } of marks.filter(({ end }) => end === at).reverse()) {
      if (group > 0) line.append(groupNumber(group));
      else line.append(element(start === at ? "mark" : "span", "match-end"));
    }
    const piece = text.slice(at, sorted[index + 1]);
    const covering = marks.filter(({ start, end }) => start <= at && at < end);
    const inGroup = covering.some(({ group }) => group > 0);
    const tag = covering.some(({ group }) => group === 0) ? "mark" : "span";
    if (piece) line.append(element(tag, inGroup ? "in-group" : "", piece));
  });
  return line;
}

/** The style sheet shows the number, so that it is not copied with the text. */
function groupNumber(group: number): HTMLElement {
  const number = Object.assign(element("sub"), { title: `Group ${group}` });
  number.dataset.group = String(group);
  return number;
}

function explain({ pattern, failedStart, failedEnd, text, start, end }: BestTry): HTMLElement[] {
  const [found = ""] = text.slice(end);
  const row = (name: string, whole: string, from: number, failed: number, to: number) =>
    element(
      "div",
      "try",
      element("span", "muted", name),
      element(
        "div",
        "sample",
        whole.slice(0, from),
        element("mark", "", whole.slice(from, failed)),
        element("mark", "failed", whole.slice(failed, to)),
        whole.slice(to),
      ),
    );
  const failed = element("code", "", pattern.slice(failedStart, failedEnd));
  const rest = JSON.stringify(Array.from(text.slice(end)).slice(0, 12).join(""));
  const where = found ? ["at ", element("code", "", rest)] : ["at the end of the text"];
  return [
    element("p", "", "On its best try, ", failed, " did not match ", ...where, "."),
    row("Pattern", pattern, 0, failedStart, failedEnd),
    row("Text", text, start, end, end + found.length),
  ];
}
