package linework.cli;

import java.util.List;

/** Pieces of English for messages. */
final class Phrases {
  private Phrases() {}

  /** Such as "a, b and c". */
  static String all(List<String> items) {
    return joined(items, " and ");
  }

  /** Such as "a, b or c". */
  static String oneOf(List<String> items) {
    return joined(items, " or ");
  }

  /** Such as "1 file" or "2 files". */
  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String joined(List<String> items, String beforeLast) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + beforeLast + items.get(last);
  }
}
