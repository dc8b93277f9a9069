import type { Slider } from "../scene";
import type { Session } from "../session";
import { shortcutOf } from "../shortcuts";
import { element, labelled, type Part, setShown, whenChanged } from "./dom";
import { numberField } from "./numberField";
import { rangeInput, setRange } from "./range";
import { watchForScrolling } from "./touch";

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
      const overridden = session.scene?.overridden ?? [];
      setShown(pane, session.choices.sliders && rows.length > overridden.length);
      rows.forEach((made, index) => {
        setShown(made.element, !overridden.includes(index));
        made.render();
      });
    },
  };
}

/** While it moves, the server draws a trial. The source changes once, when it is let go. */
function row(session: Session, name: string, index: number): Part {
  const input = rangeInput(name);
  const number = numberField(session, `Value of ${name}`, writeExactly);
  const mayBeScrolling = watchForScrolling(input);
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

  function write(value: number): Promise<void> {
    return session.edits.make(
      "linework.preview.slide",
      (scene) => {
        // An edit in the meantime may have given this index to another number.
        const slider = scene.sliders[index];
        return slider?.name === name && slider.value !== value
          ? { slider: index, value }
          : undefined;
      },
      `The code could not be changed. Set \`${name}\` to ${value} yourself.`,
    );
  }

  async function writeExactly(value: number): Promise<void> {
    const decimals = scale?.mostDecimals ?? 0;
    if (Number(value.toFixed(decimals)) === value) return write(value);
    const rule = decimals === 0 ? "be a whole number" : `have at most ${decimals} decimals`;
    session.announce(`\`${name}\` was not changed: it must ${rule}.`);
  }

  async function letGo(): Promise<void> {
    clearTimeout(writeSoon);
    if (!moving) return;
    moving = false;
    const last = (session.trial = trial());
    lastWritten = last.value;
    await write(last.value);
    if (session.trial === last) session.trial = undefined;
    session.changed();
  }

  input.addEventListener("keydown", (event) => {
    byKey = true;
    if (shortcutOf(event)) void letGo();
  });
  input.addEventListener("pointerdown", () => (byKey = false));
  input.addEventListener("input", () => {
    // While it is not `moving`, the next render puts the thumb back.
    if (!mayBeScrolling()) {
      clearTimeout(writeSoon);
      moving = true;
      session.trial = trial();
    }
    session.changed();
  });
  // A drag that ends where it began sends no `change`.
  for (const ending of ["change", "pointerup"]) {
    input.addEventListener(ending, () => {
      clearTimeout(writeSoon);
      writeSoon = window.setTimeout(() => void letGo(), byKey ? KEY_PAUSE : 0);
    });
  }
  // The browser has taken the finger or pen for a scroll.
  input.addEventListener("pointercancel", () => {
    if (moving) session.trial = undefined;
    moving = false;
    session.changed();
  });
  input.addEventListener("blur", () => void letGo());

  return {
    element: element("div", "slider", element("span", "name", name), input, number.element),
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
      input.disabled = number.element.disabled = Boolean(session.scene?.stale);
      number.show(value);
    },
  };
}
