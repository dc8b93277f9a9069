package linework.features.ide;

import java.util.ArrayList;
import java.util.List;
import linework.base.source.Edit;
import linework.base.source.Span;

/** Turns formatting into small edits, so that the cursor, marks and folds stay where they are. */
public final class Respacing {
  private Respacing() {}

  /** An edit for each run of white space that differs. Any other difference replaces the rest. */
  public static List<Edit> between(String before, String after) {
    List<Edit> edits = new ArrayList<>();
    int from = 0;
    int to = 0;
    while (from < before.length() || to < after.length()) {
      int fromEnd = endOfSpace(before, from);
      int toEnd = endOfSpace(after, to);
      if (!before.regionMatches(fromEnd, after, toEnd, 1)) {
        fromEnd = before.length();
        toEnd = after.length();
      }
      if (fromEnd - from != toEnd - to || !before.regionMatches(from, after, to, toEnd - to)) {
        edits.add(new Edit(new Span(from, fromEnd), after.substring(to, toEnd)));
      }
      from = fromEnd + 1;
      to = toEnd + 1;
    }
    return edits;
  }

  private static int endOfSpace(String text, int start) {
    int end = start;
    while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
