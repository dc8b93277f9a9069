package linework.base.source;

import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Pieces of English for messages. */
public final class Phrases {
  private Phrases() {}

  /** Such as "a, b and c". */
  public static String all(List<String> items) {
    return joined(items, " and ");
  }

  /** Such as "a, b or c". */
  public static String either(List<String> items) {
    return joined(items, " or ");
  }

  /** Such as "1 file" or "2 files". */
  public static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** Such as "1,000,000". */
  public static String number(long number) {
    // `String.format` would load locale data, which a command would have to wait for.
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Such as "32 MB" or "5,000 bytes". */
  public static String size(long bytes) {
    return bytes >= 1 << 20 ? number(bytes >> 20) + " MB" : number(bytes) + " bytes";
  }

  /** At most so many characters of a text, and an ellipsis if there are more. */
  public static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) > most
        ? text.substring(0, text.offsetByCodePoints(0, most)) + "…"
        : text;
  }

  /** A character, named so that it cannot be taken for one that looks like it. */
  public static String character(int c) {
    return switch (c) {
      case ' ' -> "a space";
      case '\t' -> "a tab";
      case '\r' -> "a carriage return";
      default ->
          c > ' ' && c <= '~'
              ? "\"" + (char) c + "\""
              : "U+%04X (%s)"
                  .formatted(
                      c,
                      Objects.requireNonNullElse(Character.getName(c), "no name")
                          .toLowerCase(Locale.ROOT));
    };
  }

  private static String joined(List<String> items, String beforeLast) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + beforeLast + items.get(last);
  }
}
