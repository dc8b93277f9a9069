import type { Slider } from "../scene";
import type { Session } from "../session";
import { element, labelled, type Part, setShown, setText, whenChanged } from "./dom";
import { formatNumber } from "./numbers";
import { rangeInput, setRange } from "./range";

/** Key presses that follow each other this closely are one move of a slider. */
const KEY_PAUSE = 500;

/** A slider for each of the program's numbers that invites playing with. */
export function sliders(session: Session): Part {
  const pane = labelled(element("section", "sliders"), "Numbers to try");
  let rows: Part[] = [];
  const fill = whenChanged((...names: string[]) => {
    rows = names.map((name, index) => row(session, name, index));
    pane.replaceChildren(...rows.map((made) => made.element));
  });
  return {
    element: pane,
    render() {
      fill(...(session.scene?.sliders ?? []).map(({ name }) => name));
      setShown(pane, session.choices.sliders && rows.length > 0);
      for (const made of rows) made.render();
    },
  };
}

/** While it moves, the server draws a trial. The source changes once, when it is let go. */
function row(session: Session, name: string, index: number): Part {
  const input = rangeInput(name);
  const number = element("span", "number");
  let scale: Slider | undefined;
  let moving = false;
  let byKey = false;
  let lastWritten: number | undefined;
  let writeSoon: number | undefined;

  const trial = () => ({
    version: session.scene?.version ?? 0,
    slider: index,
    value: input.valueAsNumber,
  });

  async function write(): Promise<void> {
    clearTimeout(writeSoon);
    if (!moving) return;
    moving = false;
    lastWritten = input.valueAsNumber;
    session.trial = lastWritten === session.scene?.sliders[index]?.value ? undefined : trial();
    try {
      if (
        session.trial &&
        !(await session.connection.ask<boolean>("linework.preview.slide", session.trial))
      ) {
        throw new Error(
          `The code could not be changed. Set \`${name}\` to ${lastWritten} yourself.`,
        );
      }
    } catch (failure) {
      session.trial = undefined;
      session.announce((failure as Error).message);
    }
    session.changed();
  }

  input.addEventListener("keydown", () => (byKey = true));
  input.addEventListener("pointerdown", () => (byKey = false));
  input.addEventListener("input", () => {
    clearTimeout(writeSoon);
    moving = true;
    session.trial = trial();
    session.changed();
  });
  // A drag that ends where it began sends no `change`.
  for (const ending of ["change", "pointerup"]) {
    input.addEventListener(ending, () => {
      clearTimeout(writeSoon);
      writeSoon = window.setTimeout(() => void write(), byKey ? KEY_PAUSE : 0);
    });
  }
  input.addEventListener("blur", () => void write());

  return {
    element: element(
      "label",
      "",
      Object.assign(element("span", "name", name), { title: name }),
      input,
      number,
    ),
    render() {
      const slider = session.scene?.sliders[index];
      if (!slider) return;
      const held = moving || session.trial?.slider === index;
      const value = held ? input.valueAsNumber : slider.value;
      // The server centres the scale on the value; keeping ours stops the thumb from jumping back.
      if (!scale || !(held || (value === lastWritten && value > scale.min && value < scale.max)))
        scale = slider;
      const min = Number((Math.floor(scale.min / scale.step + 1e-6) * scale.step).toPrecision(12));
      setRange(input, { ...scale, min, value });
      input.disabled = Boolean(session.scene?.stale);
      setText(number, formatNumber(value, scale.step));
    },
  };
}
