import { isAnswer, PLOT_QUESTIONS, type PlotSettings, questionsFor } from "../paper";
import { showDialog } from "./dialog";
import { element, labelled, setShown } from "./dom";

const OTHER = "Other size";

/** Asks for a plot's paper, where there is no editor to do that. Undefined if it is cancelled. */
export async function askForPaper(last: PlotSettings): Promise<PlotSettings | undefined> {
  const settings = { ...last };
  const rows = PLOT_QUESTIONS.map((question) => {
    const { name, label, choices, other } = question;
    const listed = choices.includes(settings[name]);
    const select = labelled(element("select"), label);
    select.append(...[...choices, ...(other ? [OTHER] : [])].map((text) => new Option(text)));
    select.value = listed ? settings[name] : OTHER;
    const input = labelled(element("input"), choices.length > 0 ? OTHER : label);
    Object.assign(input, { value: listed ? "" : settings[name], title: other?.hint ?? "" });
    input.placeholder = input.title;
    const fields = [...(choices.length > 0 ? [select] : []), ...(other ? [input] : [])];
    const row = element("div", "question", label, element("span", "", ...fields));
    const read = () => {
      const typed = select.value === OTHER;
      settings[name] = typed ? input.value.trim() : select.value;
      setShown(row, questionsFor(settings).includes(question));
      setShown(input, typed);
      input.setCustomValidity(isAnswer(question, settings[name]) ? "" : input.title);
    };
    return { row, read };
  });
  const readAll = () => rows.forEach(({ read }) => read());
  readAll();

  const cancel = Object.assign(element("button", "", "Cancel"), { type: "button" });
  const confirm = Object.assign(element("button", "primary", "Export"), { autofocus: true });
  const form = element(
    "form",
    "",
    element("strong", "", "Pen plot"),
    ...rows.map(({ row }) => row),
    element("div", "buttons", cancel, confirm),
  );
  const dialog = labelled(element("dialog", "paper-dialog", form), "Pen plot");
  form.addEventListener("input", readAll);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    dialog.close("export");
  });
  cancel.addEventListener("click", () => dialog.close());
  return (await showDialog(dialog)) ? settings : undefined;
}
