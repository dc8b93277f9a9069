import type { SourceEdits } from "./edits";

/** Makes the keys for undo, redo and save reach the source, wherever in the page the focus is. */
export function listenForShortcuts(edits: SourceEdits, signal: AbortSignal): void {
  function onKey(event: KeyboardEvent): void {
    const action = shortcutOf(event);
    if (action === "save") {
      if (edits.hostUndoes) edits.save();
    } else if (action && !isTyping(event.target)) {
      event.preventDefault();
      // VS Code listens on the window, and would undo a second time once the editor has the focus.
      event.stopPropagation();
      edits.travel(action);
    }
  }
  document.addEventListener("keydown", onKey, { signal });
}

export function shortcutOf(event: KeyboardEvent): "undo" | "redo" | "save" | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On a Russian or Greek keyboard, shortcuts go by the key's place: Ctrl+я is Ctrl+Z.
  const isLatin = /^[ -~]$/.test(event.key);
  const letter = (isLatin ? event.key : event.code.replace("Key", "")).toLowerCase();
  if (letter === "z") return event.shiftKey ? "redo" : "undo";
  if (event.shiftKey) return undefined;
  return letter === "y" ? "redo" : letter === "s" ? "save" : undefined;
}

/** strlang's input, and a number that is half typed, keep their own undo. */
function isTyping(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches("textarea, [data-typing]");
}
