package linework.runtime.text;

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

  /** Whether every code point is whole, in its shortest form, and no surrogate. */
  static boolean isValid(byte[] bytes, int start, int end) {
    int at = start;
    while (at < end) {
      int lead = bytes[at] & 0xFF;
      if (lead < 0x80) {
        at++;
        continue;
      }
      int next = at + width(bytes[at]);
      if (lead < 0xC2 || lead > 0xF4 || next > end) {
        return false;
      }
      int second = bytes[at + 1] & 0xFF;
      if (second < (lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80)
          || second > (lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF)) {
        return false;
      }
      for (at += 2; at < next; at++) {
        if (!continues(bytes[at])) {
          return false;
        }
      }
    }
    return true;
  }

  private static int width(byte lead) {
    return lead >= 0 ? 1 : Integer.numberOfLeadingZeros(~lead << 24);
  }

  private static boolean continues(byte b) {
    return (b & 0xC0) == 0x80;
  }
}
