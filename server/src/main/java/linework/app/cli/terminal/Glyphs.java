package linework.app.cli.terminal;

import org.jline.utils.WCWidth;

/** How characters look on a terminal. */
public final class Glyphs {
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;

  private Glyphs() {}

  /** The text with a visible stand-in for each character that a terminal would obey, not show. */
  public static String harmless(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      shown.appendCodePoint(c < ' ' ? CONTROL_PICTURES + c : isObeyed(c) ? REPLACEMENT : c);
    }
    return shown.toString();
  }

  /** The columns that {@linkplain #harmless harmless} text takes. */
  static int width(String text) {
    return text.codePoints().map(WCWidth::wcwidth).sum();
  }

  /** Controls, line separators, and the marks that reverse the direction of text. */
  private static boolean isObeyed(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
