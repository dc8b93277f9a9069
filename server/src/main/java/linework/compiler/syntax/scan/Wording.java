package linework.compiler.syntax.scan;

import java.util.Locale;
import linework.base.source.Phrases;
import linework.compiler.EditDistance;

/** How syntax errors quote code, and when they call a token misspelt. */
public final class Wording {
  private static final int LONGEST_QUOTE = 30;

  private Wording() {}

  /**
   * Code between backticks, cut if it is long; or the number of a character that cannot be shown.
   */
  public static String quote(String code) {
    if (code.equals("`")) {
      return "a backtick";
    }
    if (code.length() == 1
        && (LexicalErrors.isControl(code.charAt(0)) || Character.isSurrogate(code.charAt(0)))) {
      return String.format(Locale.ROOT, "the character U+%04X", (int) code.charAt(0));
    }
    String shown = Phrases.shortened(code, LONGEST_QUOTE);
    return "`" + shown.replace('`', '\'').replaceAll("\\p{Cntrl}", " ") + "`";
  }

  /**
   * Whether a name is one slip away from a keyword, as {@code whlie} is. Most names of one or two
   * letters are that close to {@code if} or {@code on}, so there only a swap counts.
   */
  public static boolean isMisspelling(String name, String keyword) {
    if (name.length() <= 2) {
      return name.equalsIgnoreCase(keyword)
          || new StringBuilder(name).reverse().toString().equalsIgnoreCase(keyword);
    }
    return Math.abs(name.length() - keyword.length()) <= 1
        && EditDistance.between(name, keyword) <= 1;
  }
}
