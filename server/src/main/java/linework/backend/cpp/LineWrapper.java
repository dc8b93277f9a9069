package linework.backend.cpp;

import java.util.ArrayList;
import java.util.List;

/** Breaks a line of C++ that is too long at the commas of its longest list. */
final class LineWrapper {
  private static final int WIDTH = 100;
  private static final String STEP = "    ";

  private LineWrapper() {}

  static String broken(String indent, String line) {
    boolean hasRoom = indent.length() < WIDTH / 2;
    List<Integer> cuts =
        indent.length() + line.length() > WIDTH && hasRoom ? cuts(line) : List.of();
    if (cuts.isEmpty()) {
      return indent + line;
    }
    String inner = indent + STEP;
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < cuts.size(); i++) {
      String item =
          line.substring(cuts.get(i), i + 1 < cuts.size() ? cuts.get(i + 1) : line.length())
              .strip();
      int last = rows.size() - 1;
      if (last >= 0 && inner.length() + rows.get(last).length() + item.length() < WIDTH) {
        rows.set(last, rows.get(last) + " " + item);
      } else {
        rows.add(item);
      }
    }
    StringBuilder text = new StringBuilder(indent).append(line, 0, cuts.get(0));
    rows.forEach(row -> text.append('\n').append(broken(inner, row)));
    return text.toString();
  }

  /**
   * The offsets at which the items start, in the longest brackets that have a comma of their own.
   */
  private static List<Integer> cuts(String line) {
    List<List<Integer>> open = new ArrayList<>();
    List<Integer> best = List.of();
    int longest = WIDTH / 3;
    for (int at = 0; at < line.length() && !line.startsWith("//", at); at++) {
      char c = line.charAt(at);
      if (c == '"') {
        at = closingQuote(line, at);
      } else if (c == '(' || c == '{') {
        open.add(new ArrayList<>(List.of(at + 1)));
      } else if (c == ',' && !open.isEmpty()) {
        open.get(open.size() - 1).add(at + 1);
      } else if ((c == ')' || c == '}') && !open.isEmpty()) {
        List<Integer> items = open.remove(open.size() - 1);
        if (items.size() > 1 && at - items.get(0) > longest) {
          best = items;
          longest = at - items.get(0);
        }
      }
    }
    return best;
  }

  private static int closingQuote(String line, int opening) {
    int at = opening + 1;
    while (line.charAt(at) != '"') {
      at += line.charAt(at) == '\\' ? 2 : 1;
    }
    return at;
  }
}
