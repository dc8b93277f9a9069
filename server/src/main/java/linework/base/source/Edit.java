package linework.base.source;

import java.util.Comparator;
import java.util.List;

/** Replaces a span with other text. */
public record Edit(Span span, String text, Proviso proviso) {
  public Edit(Span span, String text) {
    this(span, text, Proviso.NONE);
  }

  public Edit provided(Proviso condition) {
    return new Edit(span, text, condition);
  }

  public static Edit insert(int offset, String text) {
    return new Edit(Span.at(offset), text);
  }

  public static Edit delete(Span span) {
    return new Edit(span, "");
  }

  /**
   * The edits by start and then by end, so an insertion comes before a replacement that starts at
   * the same offset. Insertions at one offset keep their order.
   */
  public static List<Edit> inOrder(List<Edit> edits) {
    return edits.stream()
        .sorted(
            Comparator.<Edit>comparingInt(edit -> edit.span.start())
                .thenComparingInt(edit -> edit.span.end()))
        .toList();
  }

  /** The text after edits that do not overlap. */
  public static String apply(String original, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit : inOrder(edits)) {
      result.append(original, copied, edit.span.start()).append(edit.text);
      copied = edit.span.end();
    }
    return result.append(original, copied, original.length()).toString();
  }
}
