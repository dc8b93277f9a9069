/** A change to a text, as VS Code reports it. */
export interface Change {
  rangeOffset: number;
  rangeLength: number;
  text: string;
}

/** Offsets into a text. The end is not part of it. */
export interface Span {
  start: number;
  end: number;
}

const PAIRS = ["{}", "[]", "()"];
/** The last of them may not be closed yet. */
const STRINGS_AND_COMMENTS = /"(\\.|[^"\\\n])*"?|\/\/.*|\/\*[^]*?(\*\/|$)/g;

/**
 * The closing brackets that the editor added to one document. VS Code lets a typed bracket take
 * the place of such a one only until Enter is pressed, so `{` Enter `a` Enter `}` leaves two `}`.
 * The setting `editor.autoClosingOvertype` does not change that. This finds the spare one.
 */
export class AutoClosed {
  /** Each added bracket that is still to be deleted, with the white space before it. */
  spare: Span[] = [];
  /** The offsets of each typed bracket and its added partner, the newest first. */
  private pairs: { open: number; close: number }[] = [];

  /** Follows the changes of one edit, which gave this text. */
  update(changes: readonly Change[], text: string): void {
    for (const change of changes) this.shift(change);
    const [change] = changes;
    if (!change || changes.length > 1) return;
    const last = change.rangeOffset + change.text.length - 1;
    // Typing a bracket can indent its line anew, in the same change.
    const typed = change.text.replace(/^[ \t]+/, "");
    if (PAIRS.includes(typed)) this.pairs.unshift({ open: last - 1, close: last });
    else if (/^[}\])]$/.test(typed)) this.findSpare(last, text);
  }

  private findSpare(typed: number, text: string): void {
    const pair = this.pairs.find(({ open, close }) => open < typed && typed < close);
    if (!pair || text[pair.close] !== text[typed]) return;
    // After `[[` Enter `]`, the first spare bracket may still stand before the second.
    const start = this.spare.reduce((at, span) => (span.start === at ? span.end : at), typed + 1);
    const gap = text.slice(start, pair.close);
    const typedPart = text.slice(pair.open, typed + 1);
    const startsLine = /\n[\s}\])]*$/.test(typedPart);
    if (gap.trim() || (gap && !startsLine) || !isBalanced(typedPart)) return;
    this.pairs = this.pairs.filter((other) => other !== pair);
    this.spare.push({ start, end: pair.close + 1 });
  }

  /** Moves the offsets with the text, and forgets those whose text is gone. */
  private shift({ rangeOffset, rangeLength, text }: Change): void {
    const rangeEnd = rangeOffset + rangeLength;
    const survives = (start: number, end = start + 1) => end <= rangeOffset || start >= rangeEnd;
    const moved = (at: number) => (at >= rangeEnd ? at + text.length - rangeLength : at);
    this.pairs = this.pairs
      .filter(({ open, close }) => survives(open) && survives(close))
      .map(({ open, close }) => ({ open: moved(open), close: moved(close) }));
    this.spare = this.spare
      .filter(({ start, end }) => survives(start, end))
      .map(({ start, end }) => ({ start: moved(start), end: moved(end - 1) + 1 }));
  }
}

/** Whether the bracket that ends the code closes the one that starts it, and not an inner one. */
function isBalanced(code: string): boolean {
  const signs = code.replace(STRINGS_AND_COMMENTS, "").split("");
  const count = (sign?: string) => signs.filter((other) => other === sign).length;
  return count(code[0]) === count(code.at(-1));
}
