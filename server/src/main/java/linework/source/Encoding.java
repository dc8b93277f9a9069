package linework.source;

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

  private static final int SAMPLE = 4096;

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
    return start.indexOf(0) < 0 ? UTF_8 : unmarkedUtf16(start);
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

  /** In UTF-16 each space, digit and ASCII letter has a zero byte, always on the same side. */
  private static Encoding unmarkedUtf16(String start) throws NotTextException {
    int little = 0;
    int big = 0;
    for (int i = 0; i + 1 < start.length(); i += 2) {
      char first = start.charAt(i);
      char second = start.charAt(i + 1);
      if (first == 0 && second == 0) {
        throw binary();
      }
      little += second == 0 && first >= '\t' && first < 0x80 ? 1 : 0;
      big += first == 0 && second >= '\t' && second < 0x80 ? 1 : 0;
    }
    int most = Math.max(little, big);
    if (most * 8 < start.length() || Math.min(little, big) * 4 > most) {
      throw binary();
    }
    return little > big ? UTF_16LE : UTF_16BE;
  }

  private static void refuseOtherFormats(String start) throws NotTextException {
    if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
      throw new NotTextException("it is saved as UTF-32; save it as UTF-8");
    }
  }

  private static NotTextException binary() {
    return new NotTextException("it is a binary file, not text (it holds zero bytes)");
  }
}
