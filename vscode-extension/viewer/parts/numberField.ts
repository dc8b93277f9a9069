import type { Session } from "../session";
import { shortcutOf } from "../shortcuts";
import { element, labelled, setAttribute } from "./dom";

/** No language writes a number with an exponent, and past this a whole number is not exact. */
const LARGEST = 1e15;

export interface NumberField {
  element: HTMLInputElement;
  /** Shows a number, unless the user is typing another. */
  show(value: number): void;
}

/** A number that can be typed over. Enter or leaving it takes the new one, and Escape does not. */
export function numberField(
  session: Session,
  label: string,
  take: (value: number) => Promise<void>,
): NumberField {
  // Not `type="number"`, which the wheel changes while the list is being scrolled.
  const field = labelled(element("input", "number"), label);
  Object.assign(field, { autocomplete: "off", spellcheck: false, enterKeyHint: "done" });
  let beingTaken = 0;
  const isTyping = () => field.hasAttribute("data-typing");
  const stopTyping = () => {
    setAttribute(field, "data-typing", undefined);
    session.changed();
  };

  async function finish(): Promise<void> {
    if (!isTyping()) return;
    stopTyping();
    const typed = field.value.trim();
    if (typed === "") return;
    const value = parse(typed);
    if (Number.isNaN(value))
      return session.announce(`\`${typed}\` is not a number. Type one such as 12 or -0.5.`);
    if (Math.abs(value) >= LARGEST) return session.announce(`\`${typed}\` is too big.`);
    beingTaken++;
    await take(value);
    beingTaken--;
    session.changed();
  }

  field.addEventListener("focus", () => field.select());
  field.addEventListener("input", () => setAttribute(field, "data-typing", ""));
  field.addEventListener("blur", () => void finish());
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter" || shortcutOf(event) === "save") void finish();
    else if (event.key === "Escape") stopTyping();
  });
  return {
    element: field,
    show(value) {
      if (isTyping() || beingTaken > 0 || field.value === String(value)) return;
      // A number that is selected stays so, or the next digit would be added to it.
      const wasSelected = field.selectionStart === 0 && field.selectionEnd === field.value.length;
      field.value = String(value);
      if (wasSelected && document.activeElement === field) field.select();
    },
  };
}

/** Takes a decimal comma as in `0,5`, but not `1,000`, which may mean one or a thousand. */
function parse(typed: string): number {
  if (/^[^0]\d*,\d{3}$/.test(typed.replace(/^[-−+]/, ""))) return NaN;
  const plain = typed.replace("−", "-").replace(",", ".");
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}
