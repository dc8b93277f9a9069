package linework.features.preview.session;

import linework.base.source.Span;

/** How one text became another: the lengths of the start and of the end that both share. */
public record TextDiff(int oldLength, int newLength, int head, int tail) {
  public static TextDiff between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int head = 0;
    while (head < shorter && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shorter
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    return new TextDiff(before.length(), after.length(), head, tail);
  }

  /** Where a span of the old text is in the new one, as near as can be said. */
  public Span follow(Span span) {
    return Span.at(follow(span.start())).to(Span.at(follow(span.end())));
  }

  /** Whether typing could have left the cursor there. In repeated text, many places could. */
  boolean touches(int offset) {
    int growth = Math.max(0, newLength - oldLength);
    return Math.min(head, newLength - tail) <= offset
        && offset <= Math.max(head + growth, newLength - tail);
  }

  private int follow(int offset) {
    if (offset <= head) {
      return offset;
    }
    return offset >= oldLength - tail
        ? Math.max(head, offset + newLength - oldLength)
        : Math.min(offset, Math.max(head, newLength - tail));
  }
}
