import type { Inspection, Move, Scene, Step, Variable, Vector, Write } from "../scene";
import type { Session } from "../session";
import {
  element,
  excerpt,
  labelled,
  onClick,
  type Part,
  setAttribute,
  setShown,
  whenChanged,
} from "./dom";
import { formatNumber, formatPoint, plural } from "./numbers";
import { measures } from "./tooltip";

const LONGEST_WRITE = 200;

/** What the program was doing at the timeline's stroke or write. */
export function inspector(session: Session): Part {
  const pane = element("section", "inspector");
  pane.tabIndex = 0;

  const step = (title: string, { source, variables }: Step) => {
    const line = element("span", "muted", `${source.range.start.line + 1}`);
    const button = element(
      "button",
      "step",
      element("span", "name", title),
      " ",
      excerpt(source),
      " ",
      line,
    );
    button.title = `Go to line ${source.range.start.line + 1}`;
    return element(
      "li",
      "",
      onClick(button, session, () => session.select(source.range)),
      values(variables),
    );
  };

  const fill = whenChanged(
    (found: Inspection | undefined, medium: Scene["medium"], atStart: boolean) => {
      if (!found)
        return pane.replaceChildren(
          element("p", "muted", atStart ? `Before the first ${session.timeline.noun}.` : ""),
        );
      const calls = found.calls.map((call) => step(call.name || "top level", call));
      if (found.omittedCalls > 0)
        calls.push(element("li", "muted", `and ${plural(found.omittedCalls, "more call")}`));
      pane.replaceChildren(
        found.stroke.write
          ? written(found.stroke.write, session.scene)
          : measures(found.stroke, medium),
        found.move ? vectors(found.move) : "",
        ...section(
          "Rules",
          found.rules.map((rule) => step(rule.name || "init", rule)),
        ),
        ...section(
          "Variables",
          found.globals.length > 0 ? [element("li", "", values(found.globals))] : [],
        ),
        ...section("Call stack", calls),
      );
    },
  );

  return {
    element: pane,
    render() {
      const { timeline, scene } = session;
      // A debugger shows the variables itself, as they are at its own step.
      setShown(pane, timeline.isOpen && !timeline.isHeld);
      setAttribute(pane, "aria-label", `At this ${timeline.noun}`);
      if (scene && timeline.isOpen)
        fill(timeline.inspection, scene.medium, timeline.position === 0);
    },
  };
}

/** The text of a write, with its line ends made visible, and the line that was read before it. */
function written({ output, start, end, input }: Write, scene: Scene | undefined): HTMLElement {
  const file = scene?.files[output - 1];
  const text = (file?.text ?? scene?.output ?? "").slice(start, end);
  const quoted =
    JSON.stringify(text.slice(0, LONGEST_WRITE)) + (text.length > LONGEST_WRITE ? "…" : "");
  const row = (label: string, code: string) =>
    element("div", "", element("span", "muted", label), " ", element("code", "", code));
  return element(
    "div",
    "written",
    row(file ? `Wrote to ${file.name}` : "Wrote", quoted),
    input ? row(`Last read, line ${input.number} of ${input.file ?? "the input"}`, input.text) : "",
  );
}

function section(title: string, items: HTMLElement[]): HTMLElement[] {
  return items.length > 0
    ? [element("h2", "", title), labelled(element("ol", "", ...items), title)]
    : [];
}

function values(variables: Variable[]): HTMLElement {
  return element(
    "div",
    "values",
    ...variables.flatMap(({ name, text }) => [value("", name, text), " "]),
  );
}

function vectors({ direction, unit, distance }: Move): HTMLElement {
  const vector = (of: Vector) => `[${formatPoint(of, "lines", Math.hypot(of.x, of.y) / 1000)}]`;
  return element(
    "div",
    "values move",
    value("direction", "direction", vector(direction)),
    " ",
    value("unit", "unit", vector(unit)),
    " ",
    value("distance", "distance", formatNumber(distance)),
  );
}

function value(className: string, name: string, text: string): HTMLElement {
  return element("span", className, element("span", "variable", name), " = ", text);
}
