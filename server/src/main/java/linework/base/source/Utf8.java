package linework.base.source;

/** Counting in UTF-8, where a code point is one leading byte and up to three that continue it. */
public final class Utf8 {
  private Utf8() {}

  public static int count(byte[] bytes, int start, int end) {
    int count = 0;
    for (int i = start; i < end; i++) {
      count += continues(bytes[i]) ? 0 : 1;
    }
    return count;
  }

  /** The offset so many code points further on, or back if the count is negative. */
  public static int skip(byte[] bytes, int offset, int count) {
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

  /** How many bytes the code point has that starts with this one. */
  public static int width(byte lead) {
    return lead >= 0 ? 1 : Integer.numberOfLeadingZeros(~lead << 24);
  }

  public static int codePointAt(byte[] bytes, int at) {
    int width = width(bytes[at]);
    int codePoint = width == 1 ? bytes[at] : bytes[at] & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      codePoint = (codePoint << 6) | (bytes[at + i] & 0x3F);
    }
    return codePoint;
  }

  public static boolean continues(byte b) {
    return (b & 0xC0) == 0x80;
  }
}
