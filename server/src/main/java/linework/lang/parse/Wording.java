package linework.lang.parse;

import java.util.Locale;

/** How syntax errors quote code, and when they call a word misspelt. */
final class Wording {
  private static final int LONGEST_QUOTE = 30;

  private Wording() {}

  /**
   * Code between backticks, cut if it is long; or the number of a character that cannot be shown.
   */
  static String quote(String code) {
    if (code.equals("`")) {
      return "a backtick";
    }
    if (code.length() == 1
        && (Misprints.isControl(code.charAt(0)) || Character.isSurrogate(code.charAt(0)))) {
      return String.format(Locale.ROOT, "the character U+%04X", (int) code.charAt(0));
    }
    String shown =
        code.codePointCount(0, code.length()) > LONGEST_QUOTE
            ? code.substring(0, code.offsetByCodePoints(0, LONGEST_QUOTE)) + "…"
            : code;
    return "`" + shown.replace('`', '\'').replaceAll("\\p{Cntrl}", " ") + "`";
  }

  /**
   * Whether a name is a keyword but for its case and one letter lost, added, changed or swapped.
   */
  static boolean isMisspelling(String name, String keyword) {
    String a = name.toLowerCase(Locale.ROOT);
    String b = keyword.toLowerCase(Locale.ROOT);
    int shorter = Math.min(a.length(), b.length());
    int head = 0;
    while (head < shorter && a.charAt(head) == b.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
      tail++;
    }
    String wrong = a.substring(head, a.length() - tail);
    String right = b.substring(head, b.length() - tail);
    boolean swapped = wrong.length() == 2 && right.equals("" + wrong.charAt(1) + wrong.charAt(0));
    return a.equals(b) || swapped || (a.length() > 2 && wrong.length() <= 1 && right.length() <= 1);
  }
}
