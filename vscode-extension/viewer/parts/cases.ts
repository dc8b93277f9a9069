import { OWN_RUN } from "../choices";
import type { Session } from "../session";
import {
  element,
  icon,
  labelled,
  onClick,
  type Part,
  setAttribute,
  setShown,
  setText,
} from "./dom";

/** A button for each case of the exercise, which tells whether it matches, and shows it. */
export function caseList(session: Session): Part {
  const choosing = (button: HTMLButtonElement, index: number) =>
    onClick(button, session, () => session.chooseCase(index));
  const own = choosing(element("button", "own", "Your own run"), OWN_RUN);
  own.title = "The program as it is written, with your own seed and input";
  const list = labelled(element("div", "cases", own), "Cases", "group");

  // The buttons stay while their results change, so that none loses the focus or a click.
  const rows: { button: HTMLElement; symbol: HTMLElement; label: HTMLElement }[] = [];
  function addRow() {
    const [symbol, label] = [icon("pass-filled"), element("span")];
    const row = {
      symbol,
      label,
      button: choosing(element("button", "", symbol, label), rows.length),
    };
    own.before(row.button);
    rows.push(row);
    return row;
  }

  return {
    element: list,
    render() {
      const cases = session.scene?.comparison?.cases ?? [];
      const { caseIndex } = session.choices;
      setShown(list, cases.length > 0);
      for (const { button } of rows.splice(cases.length)) button.remove();
      cases.forEach(({ name, result, hint }, index) => {
        const { button, symbol, label } = rows[index] ?? addRow();
        const matches = result === "match";
        setText(label, name);
        setAttribute(symbol, "class", `codicon codicon-${matches ? "pass-filled" : "error"}`);
        setAttribute(button, "aria-label", `${name}: ${matches ? "matches" : "does not match"}`);
        setAttribute(button, "title", `${name}\n${hint}`.trim());
        setAttribute(button, "aria-pressed", index === caseIndex);
      });
      setAttribute(own, "aria-pressed", !(caseIndex in cases));
    },
  };
}
