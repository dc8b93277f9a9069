import { element, labelled } from "./dom";

/** Shows a modal dialog until it is closed, and tells whether it was closed with a value. */
export function showDialog(dialog: HTMLDialogElement): Promise<boolean> {
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue !== "");
    }),
  );
}

/** Asks before something is replaced. Cancel has the focus, so a stray Enter loses nothing. */
export function confirmReplacing(question: string): Promise<boolean> {
  const cancel = Object.assign(element("button", "", "Cancel"), { autofocus: true });
  const replace = element("button", "primary", "Replace");
  const dialog = labelled(
    element("dialog", "", element("p", "", question), element("div", "buttons", cancel, replace)),
    question,
  );
  cancel.addEventListener("click", () => dialog.close());
  replace.addEventListener("click", () => dialog.close("replace"));
  return showDialog(dialog);
}
