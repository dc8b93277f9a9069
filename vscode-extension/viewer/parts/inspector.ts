import type { Inspection, Move, Scene, Step, Variable, Vector } from "../scene";
import type { Session } from "../session";
import { element, excerpt, labelled, onClick, type Part, setShown, whenChanged } from "./dom";
import { formatNumber, formatPoint, plural } from "./numbers";
import { measures } from "./tooltip";

/** What the program was doing at the timeline's stroke. */
export function inspector(session: Session): Part {
  const pane = labelled(element("section", "inspector"), "At this stroke");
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
          element("p", "muted", atStart ? "Before the first stroke." : ""),
        );
      const calls = found.calls.map((call) => step(call.name || "top level", call));
      if (found.omittedCalls > 0)
        calls.push(element("li", "muted", `and ${plural(found.omittedCalls, "more call")}`));
      pane.replaceChildren(
        measures(found.stroke, medium),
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
      if (scene && timeline.isOpen)
        fill(timeline.inspection, scene.medium, timeline.position === 0);
    },
  };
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
