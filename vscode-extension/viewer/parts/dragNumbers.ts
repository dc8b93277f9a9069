import { Lens } from "../picture/lens";
import type { Range } from "../positions";
import type { Candidate, Handle } from "../scene";
import type { Session } from "../session";
import {
  element,
  excerpt,
  labelled,
  onClick,
  type Part,
  setAttribute,
  setShown,
  setText,
  whenChanged,
} from "./dom";

/** The box moves to the other edge when a handle comes this near. */
const CLEARANCE = 24;

/** Says which numbers the active handle changes, here and in the editor, and offers the others. */
export function dragNumbers(session: Session): Part {
  const { dragging, camera, connection } = session;
  let choosing = false;
  const words = element("span");
  const list = element("ul");
  const choose = onClick(element("button", "link"), session, () => (choosing = !choosing));
  const box = labelled(
    element("div", "drag-numbers", element("header", "", words, choose), list),
    "Numbers that dragging changes",
    "group",
  );
  box.id = "drag-numbers";

  let rows: Part[] = [];
  const fill = whenChanged((handle: Handle | undefined) => {
    rows = (handle?.numbers ?? []).map((number) => row(session, number, () => choosing));
    list.replaceChildren(...rows.map((made) => made.element));
  });
  // A drop replaces the marked text, so a fresh handle is marked again even in the same ranges.
  const mark = whenChanged<[string, Handle | undefined]>((json) =>
    connection.post({ type: "numbers", ranges: JSON.parse(json) as Range[] }),
  );

  function keepClearOf(points: Handle["point"][]): void {
    const lens = new Lens(camera.view());
    const near = points
      .map((point) => lens.pixel(point))
      .filter(({ x }) => x < box.offsetWidth + CLEARANCE);
    const reach = box.offsetHeight + CLEARANCE;
    const coversAbove = near.some(({ y }) => y < reach);
    const coversBelow = near.some(({ y }) => y > lens.view.height - reach);
    if (coversAbove !== coversBelow) box.classList.toggle("below", coversAbove);
  }

  return {
    element: box,
    render() {
      const { selection } = dragging;
      const handle = selection?.handles?.[selection.active];
      const reason = selection?.reason ?? handle?.reason;
      const numbers = dragging.activeNumbers;
      mark(JSON.stringify(numbers.map(({ source }) => source.range)), handle);
      setShown(box, Boolean(handle ?? reason));
      choosing &&= selection !== undefined;
      if (!selection) return;
      fill(handle);
      for (const made of rows) made.render();
      setText(words, reason ?? describe(numbers));
      setShown(choose, rows.length > 1);
      setText(choose, choosing ? "Done" : "Choose numbers");
      setAttribute(choose, "aria-expanded", choosing);
      box.classList.toggle("choosing", choosing);
      if (!box.matches(":hover")) keepClearOf(selection.points);
    },
  };
}

function describe(numbers: Candidate[]): string {
  if (numbers.some(({ coarse }) => coarse)) return "Moves in steps, as ints stay whole";
  return numbers.length === 1 ? "Moves along one path, by" : "Dragging changes";
}

function row(session: Session, { id, source }: Candidate, isChoosing: () => boolean): Part {
  const { dragging } = session;
  const check = Object.assign(element("input"), { type: "checkbox" });
  onClick(check, session, () => dragging.toggle(id));
  const tried = element("span", "tried");
  const line = element("span", "muted", `Line ${source.range.start.line + 1}`);
  const item = element("li", "", element("label", "", check, line, " ", excerpt(source), tried));
  return {
    element: item,
    render() {
      check.checked = dragging.chosenFor(dragging.selection?.active ?? 0).includes(id);
      setShown(check, isChoosing());
      setShown(item, check.checked || isChoosing());
      const value = session.trial?.values?.find(({ number }) => number === id)?.value;
      setText(tried, value === undefined ? "" : `→ ${value}`);
    },
  };
}
