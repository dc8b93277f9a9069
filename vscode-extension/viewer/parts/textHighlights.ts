import { fromBase64 } from "../picture/unpack";
import { whenChanged } from "./dom";

/** Lit text is painted only in the lines around the view, since there may be a megabyte of it. */
const LINES_AROUND = 150;
const MOST_RANGES = 5000;

/** UTF-16 offsets in the text. */
interface Stretch {
  start: number;
  end: number;
}

interface Highlights {
  /** In base64, a bit for each character. With it, all other text is dimmed. */
  lit: string | undefined;
  write: Stretch | undefined;
  unwrittenFrom: number | undefined;
}

/**
 * Colours parts of a block of text that does not wrap. It uses CSS highlights, which need no new
 * layout, and leave the text and the user's selection as they are.
 */
export class TextHighlights {
  private readonly node = new Text();
  private lineStarts = [0];
  private bits = new Uint8Array();

  constructor(private readonly block: HTMLElement) {
    block.append(this.node);
  }

  setText(text: string): void {
    this.node.data = text;
    this.lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  }

  /** The character at a point of the page. Beside a line, it is that line's end. */
  offsetAt(x: number, y: number): number {
    const caret = document.caretPositionFromPoint(x, y);
    if (caret?.offsetNode !== this.node) return this.node.length;
    const end = caret.offset;
    const start = Math.max(0, end - ((this.node.data.codePointAt(end - 2) ?? 0) > 0xffff ? 2 : 1));
    const { left, right, top, bottom } = this.range({ start, end }).getBoundingClientRect();
    return left <= x && x < right && top - 4 <= y && y < bottom + 4 ? start : end;
  }

  show({ lit, write, unwrittenFrom }: Highlights): void {
    // A new text empties the ranges, so they are made again whenever its lines are.
    this.takeLit(lit ?? "");
    this.revealWrite(write);
    this.block.classList.toggle("dimmed", lit !== undefined);
    this.paintLit(this.lineStarts, this.bits, Math.round(this.topLine / 25) * 25);
    this.paintReplay(this.lineStarts, write, unwrittenFrom);
  }

  private readonly takeLit = whenChanged((lit: string) => {
    this.bits = fromBase64(lit);
    const lines = Math.ceil(this.block.clientHeight / this.lineHeight) - 1;
    if (this.litIn(this.topLine, this.topLine + lines, 1).length === 0)
      this.reveal(this.litIn(0, Infinity, 1)[0]);
  });

  private readonly revealWrite = whenChanged((write: Stretch | undefined) => this.reveal(write));

  private readonly paintLit = whenChanged((_lines: number[], _bits: Uint8Array, line: number) =>
    this.paint("lit", [
      ...this.litIn(line - 25, line + LINES_AROUND, MOST_RANGES),
      ...this.litIn(line - LINES_AROUND, line - 25, MOST_RANGES),
    ]),
  );

  private readonly paintReplay = whenChanged(
    (_lines: number[], write: Stretch | undefined, start: number | undefined) => {
      this.paint("write", write ? [write] : [], 1);
      this.paint("unwritten", start === undefined ? [] : [{ start, end: Infinity }], 1);
    },
  );

  private get lineHeight(): number {
    return parseFloat(getComputedStyle(this.block).lineHeight);
  }

  private get topLine(): number {
    return Math.floor(this.block.scrollTop / this.lineHeight);
  }

  /** The first few lit stretches, from one line up to another. */
  private litIn(fromLine: number, toLine: number, most: number): Stretch[] {
    const offsetOf = (line: number) => this.lineStarts[Math.max(0, line)] ?? this.node.length;
    const isLit = (at: number) => ((this.bits[at >> 3] ?? 0) >> (at & 7)) & 1;
    const last = Math.min(offsetOf(toLine), 8 * this.bits.length);
    const found: Stretch[] = [];
    for (let at = offsetOf(fromLine); at < last && found.length < most; at++) {
      const start = at;
      while (at < last && isLit(at)) at++;
      if (at > start) found.push({ start, end: at });
    }
    return found;
  }

  /** Scrolls to a stretch, if none of it is in sight. */
  private reveal(stretch: Stretch | undefined): void {
    if (!stretch) return;
    const box = this.range(stretch).getBoundingClientRect();
    const view = this.block.getBoundingClientRect();
    if (box.height === 0) return;
    if (box.bottom < view.top + 8 || box.top > view.bottom - this.lineHeight)
      this.block.scrollTop += box.top - view.top - view.height / 3;
    if (box.right < view.left || box.left > view.right - 24)
      this.block.scrollLeft += box.left - view.left - view.width / 3;
  }

  private paint(name: string, stretches: Stretch[], priority = 0): void {
    const highlight = new Highlight(...stretches.map((stretch) => this.range(stretch)));
    CSS.highlights.set(name, Object.assign(highlight, { priority }));
  }

  private range({ start, end }: Stretch): Range {
    const range = new Range();
    range.setStart(this.node, Math.min(start, this.node.length));
    range.setEnd(this.node, Math.min(end, this.node.length));
    return range;
  }
}
