package linework.base.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The ways in which editors save text. */
public enum Encoding {
  UTF_8,
  UTF_16LE,
  UTF_16BE,
  /** What is taken for any text that is not valid UTF-8. */
  WINDOWS_1252;

  /**
   * The bytes from 0x80 to 0x9F. Java's own charset loses the five that Windows leaves unassigned,
   * and a file must survive being read and written.
   */
  private static final String WINDOWS_EXTRAS =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  /** How many bytes at the start of a file tell its encoding. */
  public static final int SAMPLE = 4096;

  /**
   * Tells UTF-16 from UTF-8 by the start of a file. Only decoding can tell UTF-8 from Windows-1252.
   */
  public static Encoding detect(byte[] head, int length) throws NotTextException {
    String start = new String(head, 0, Math.min(length, SAMPLE), StandardCharsets.ISO_8859_1);
    refuseOtherFormats(start);
    if (start.startsWith("\u00FF\u00FE")) {
      return UTF_16LE;
    }
    if (start.startsWith("\u00FE\u00FF")) {
      return UTF_16BE;
    }
    Encoding encoding = unmarked(start);
    if (encoding == UTF_8 && isBinary(start)) {
      throw new NotTextException("it is a binary file, not text (it holds zero bytes)");
    }
    return encoding;
  }

  /** The length of the byte order mark that the file starts with, or 0. */
  public int markLength(byte[] head, int length) {
    byte[] mark = "\uFEFF".getBytes(charset());
    return length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)
        ? mark.length
        : 0;
  }

  public Charset charset() {
    return switch (this) {
      case UTF_8 -> StandardCharsets.UTF_8;
      case UTF_16LE -> StandardCharsets.UTF_16LE;
      case UTF_16BE -> StandardCharsets.UTF_16BE;
      case WINDOWS_1252 -> Charset.forName("windows-1252");
    };
  }

  public static char fromWindows1252(byte encoded) {
    int code = encoded & 0xFF;
    return code >= 0x80 && code < 0xA0 ? WINDOWS_EXTRAS.charAt(code - 0x80) : (char) code;
  }

  byte[] encode(String text) {
    if (this != WINDOWS_1252) {
      return text.getBytes(charset());
    }
    char[] latin = text.toCharArray();
    for (int i = 0; i < latin.length; i++) {
      int extra = latin[i] > 0xFF ? WINDOWS_EXTRAS.indexOf(latin[i]) : -1;
      if (extra >= 0) {
        latin[i] = (char) (0x80 + extra);
      }
    }
    return new String(latin).getBytes(StandardCharsets.ISO_8859_1);
  }

  /**
   * In UTF-16 each space, digit and ASCII letter has a zero byte, always on the same side. A line
   * feed without one speaks against it, so that {@code a\0b\n} is not taken for two characters.
   */
  private static Encoding unmarked(String start) {
    int little = 0;
    int big = 0;
    int zeroPairs = 0;
    int bareLineFeeds = start.length() % 2 == 1 && start.endsWith("\n") ? 1 : 0;
    for (int i = 0; i + 1 < start.length(); i += 2) {
      char first = start.charAt(i);
      char second = start.charAt(i + 1);
      little += second == 0 && first >= '\t' && first < 0x80 ? 1 : 0;
      big += first == 0 && second >= '\t' && second < 0x80 ? 1 : 0;
      zeroPairs += first == 0 && second == 0 ? 1 : 0;
      bareLineFeeds += first != 0 && second != 0 && (first == '\n' || second == '\n') ? 1 : 0;
    }
    int most = Math.max(little, big);
    boolean oneSided = Math.max(Math.min(little, big), zeroPairs) * 4 <= most;
    if (most * 8 < start.length() || !oneSided || bareLineFeeds >= most) {
      return UTF_8;
    }
    return little > big ? UTF_16LE : UTF_16BE;
  }

  /**
   * A log may hold a zero byte, or a run of them where a write was cut short. Binary data also has
   * control bytes that no text uses, or is mostly zeros, in many runs or beside such a byte.
   */
  private static boolean isBinary(String start) {
    int zeros = 0;
    int runs = 0;
    int controls = 0;
    for (int i = 0; i < start.length(); i++) {
      char c = start.charAt(i);
      zeros += c == 0 ? 1 : 0;
      runs += c == 0 && (i == 0 || start.charAt(i - 1) != 0) ? 1 : 0;
      controls += c < ' ' && "\0\7\b\t\n\13\f\r\33".indexOf(c) < 0 ? 1 : 0;
    }
    return zeros > 0
        && (zeros == start.length()
            || ((runs > 2 || controls > 0) && zeros * 2 > start.length())
            || (controls > 2 && controls * 64 > start.length()));
  }

  private static void refuseOtherFormats(String start) throws NotTextException {
    if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
      throw new NotTextException("it is saved as UTF-32; save it as UTF-8");
    }
  }
}
