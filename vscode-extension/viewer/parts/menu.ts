import { element, icon, labelled, setShown } from "./dom";

export interface MenuItem {
  label: string;
  description?: string;
  /** Makes it a setting, which leaves the menu open. */
  isChecked?: () => boolean;
  action(): void;
}

/** Makes a button open a menu, which the arrow keys walk and Escape closes. */
export function menu(
  button: HTMLButtonElement,
  label: string,
  items: () => MenuItem[],
): HTMLElement {
  const list = labelled(element("div", "menu"), label, "menu");
  const whole = element("span", "menu-holder", button, list);
  const show = (open: boolean) => {
    setShown(list, open);
    button.ariaExpanded = String(open);
  };
  const entry = (item: MenuItem) => {
    const made = Object.assign(element("button", "", item.label), {
      role: "menuitem",
      tabIndex: -1,
    });
    made.addEventListener("pointerenter", () => made.focus());
    const { isChecked, description } = item;
    if (description) {
      made.append(Object.assign(element("small", "", description), { ariaHidden: "true" }));
      made.setAttribute("aria-description", description);
    }
    if (isChecked) {
      Object.assign(made, { role: "menuitemcheckbox", ariaChecked: String(isChecked()) });
      made.append(icon("check"));
    }
    made.addEventListener("click", () => {
      if (!isChecked) {
        button.focus();
        show(false);
      }
      item.action();
      if (isChecked) made.ariaChecked = String(isChecked());
    });
    return made;
  };

  let entries: HTMLButtonElement[] = [];
  button.ariaHasPopup = "menu";
  button.addEventListener("click", () => {
    entries = items().map(entry);
    show(list.hidden !== false);
    list.replaceChildren(...entries);
    entries[0]?.focus();
  });
  list.addEventListener("keydown", (event) => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move) {
      event.preventDefault();
      entries
        .at((entries.findIndex((made) => made === event.target) + move) % entries.length)
        ?.focus();
    } else if (event.key === "Escape") {
      button.focus();
      show(false);
    }
  });
  whole.addEventListener("focusout", (event) => {
    if (!whole.contains(event.relatedTarget as Node | null)) show(false);
  });
  show(false);
  return whole;
}
