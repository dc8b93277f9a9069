package linework.compiler.syntax.scan;

import java.util.Locale;
import linework.base.source.Phrases;

/** How syntax errors quote code. */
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
}
