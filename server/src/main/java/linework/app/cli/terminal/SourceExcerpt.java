package linework.app.cli.terminal;

import linework.base.source.Source;
import linework.base.source.Span;

/**
 * The line on which a span starts, ready for a terminal. Of a long line it has only the part
 * nearby.
 *
 * @param number counted from 1
 * @param indent the columns before the span
 * @param width the columns of the span, and at least 1
 */
record SourceExcerpt(int number, String text, int indent, int width) {
  private static final int LONGEST = 120;
  private static final int CONTEXT = 40;
  private static final String TAB = "    ";

  static SourceExcerpt of(Source source, Span span) {
    int index = source.lineOf(span.start());
    Span line = source.line(index);
    String all = source.text();
    int start = Math.min(span.start(), line.end());
    int from =
        line.length() <= LONGEST
            ? line.start()
            : boundary(all, Math.max(line.start(), start - CONTEXT));
    int to = boundary(all, Math.min(line.end(), from + LONGEST));
    int end = Math.max(start, Math.min(span.end(), to));

    String before = (from > line.start() ? "…" : "") + shown(all.substring(from, start));
    String inside = shown(all.substring(start, end));
    String after = shown(all.substring(end, to)) + (to < line.end() ? "…" : "");
    return new SourceExcerpt(
        index + 1,
        before + inside + after,
        Glyphs.width(before),
        Math.max(1, Glyphs.width(inside)));
  }

  private static String shown(String text) {
    return Glyphs.harmless(text.replace("\t", TAB));
  }

  /** Moves an offset out of the middle of a character. */
  private static int boundary(String text, int offset) {
    return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
        ? offset - 1
        : offset;
  }
}
