// Text reaches the page only as text nodes and attribute values, never as markup.

import type { Excerpt } from "../scene";
import type { Session } from "../session";

/** A piece of the page, which brings itself up to date with the session when asked. */
export interface Part {
  element: HTMLElement;
  render(): void;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function labelled<Made extends HTMLElement>(made: Made, label: string, role?: string): Made {
  made.ariaLabel = label;
  if (role) made.role = role;
  return made;
}

export function icon(name: string): HTMLElement {
  return Object.assign(element("span", `codicon codicon-${name}`), { ariaHidden: "true" });
}

export function onClick<Made extends HTMLElement>(
  made: Made,
  session: Session,
  action: () => void,
): Made {
  made.addEventListener("click", () => {
    action();
    session.changed();
  });
  return made;
}

export function iconButton(
  session: Session,
  name: string,
  label: string,
  action: () => void,
): HTMLButtonElement {
  return setIcon(onClick(element("button", "tool", icon(name)), session, action), name, label);
}

/** Gives an icon button its icon and label. */
export function setIcon(button: HTMLButtonElement, name: string, label: string): HTMLButtonElement {
  setAttribute(button, "aria-label", label);
  setAttribute(button, "title", label);
  if (button.firstElementChild)
    setAttribute(button.firstElementChild, "class", `codicon codicon-${name}`);
  return button;
}

export function excerpt({ before, text, after }: Excerpt): HTMLElement {
  // A long line is cut at its end, so its start is cut here to keep the marked part in sight.
  const lead = before.length > 28 ? `…${before.slice(-24)}` : before;
  return element("code", "excerpt", lead, element("mark", "", text), after);
}

// The page is rendered on every frame of an animation, so these touch it only for a real change.

export function setText(target: Node, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

export function setAttribute(
  target: Element,
  name: string,
  value: string | number | boolean | undefined,
): void {
  if (value === undefined) target.removeAttribute(name);
  else if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
}

export function setShown(target: Element, shown: boolean): void {
  target.toggleAttribute("hidden", !shown);
}

/** The same function, skipped while its arguments stay the same. */
export function whenChanged<Arguments extends unknown[]>(
  update: (...values: Arguments) => void,
): (...values: Arguments) => void {
  let last: Arguments | undefined;
  return (...values) => {
    const same =
      last?.length === values.length && values.every((value, index) => value === last?.[index]);
    last = values;
    if (!same) update(...values);
  };
}

/** As `whenChanged`, by content. Each scene brings new objects, and rebuilding would lose the focus. */
export function whenContentChanged<Arguments extends unknown[]>(
  update: (...values: Arguments) => void,
): (...values: Arguments) => void {
  let last: string | undefined;
  return (...values) => {
    const content = JSON.stringify(values);
    if (content === last) return;
    last = content;
    update(...values);
  };
}
