package linework.backend.runtime.text;

import java.nio.charset.StandardCharsets;
import linework.base.source.Encoding;

/** Counting in UTF-8, where a code point is one leading byte and up to three that continue it. */
final class Utf8 {
  private Utf8() {}

  static int count(byte[] bytes, int start, int end) {
    int count = 0;
    for (int i = start; i < end; i++) {
      count += continues(bytes[i]) ? 0 : 1;
    }
    return count;
  }

  /** The offset so many code points further on, or back if the count is negative. */
  static int skip(byte[] bytes, int offset, int count) {
    int at = offset;
    for (int i = 0; i < count; i++) {
      at += width(bytes[at]);
    }
    for (int i = 0; i > count; i--) {
      do {
        at--;
      } while (continues(bytes[at]));
    }
    return at;
  }

  /**
   * A line of input as text. One that is mostly not UTF-8 is Windows-1252, and so are the stray
   * bytes in one that mostly is.
   */
  static Text decode(byte[] line) {
    int wide = 0;
    int strays = 0;
    for (int at = 0, width; at < line.length; at += Math.max(1, width)) {
      width = validWidth(line, at);
      wide += width > 1 ? 1 : 0;
      strays += width == 0 ? 1 : 0;
    }
    if (strays == 0) {
      return new Text(line, 0, line.length, count(line, 0, line.length));
    }
    StringBuilder text = new StringBuilder();
    for (int at = 0, width; at < line.length; at += Math.max(1, width)) {
      width = wide > strays ? validWidth(line, at) : 0;
      if (width > 1) {
        text.append(new String(line, at, width, StandardCharsets.UTF_8));
      } else {
        text.append(Encoding.fromWindows1252(line[at]));
      }
    }
    return Text.of(text.toString());
  }

  static boolean isValid(byte[] bytes) {
    int at = 0;
    while (at < bytes.length && validWidth(bytes, at) > 0) {
      at += width(bytes[at]);
    }
    return at == bytes.length;
  }

  /** The bytes of a code point that is whole, in its shortest form, and no surrogate; or else 0. */
  private static int validWidth(byte[] bytes, int at) {
    int lead = bytes[at] & 0xFF;
    int width = width(bytes[at]);
    if (lead < 0xC2 || lead > 0xF4 || at + width > bytes.length) {
      return lead < 0x80 ? 1 : 0;
    }
    int second = bytes[at + 1] & 0xFF;
    boolean valid =
        second >= (lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80)
            && second <= (lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF);
    for (int i = 2; i < width; i++) {
      valid &= continues(bytes[at + i]);
    }
    return valid ? width : 0;
  }

  private static int width(byte lead) {
    return lead >= 0 ? 1 : Integer.numberOfLeadingZeros(~lead << 24);
  }

  private static boolean continues(byte b) {
    return (b & 0xC0) == 0x80;
  }
}
