package linework.run.replay.pattern;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The part of a UTF-8 text that is shown, from one byte offset up to another. */
final class Excerpt {
  private static final int LONGEST = 600;
  private static final int LEAD = 60;
  private static final String ELLIPSIS = "…";

  private final byte[] utf8;
  private final int from;
  private final int to;

  private Excerpt(byte[] utf8, int from, int to) {
    this.utf8 = utf8;
    this.from = from;
    this.to = to;
  }

  /** All of a short text. Of a long one, a part that starts a little before an offset. */
  static Excerpt around(byte[] utf8, int offset) {
    int from = utf8.length <= LONGEST ? 0 : characterStart(utf8, Math.max(0, offset - LEAD));
    return new Excerpt(utf8, from, characterStart(utf8, Math.min(utf8.length, from + LONGEST)));
  }

  Excerpt upTo(int offset) {
    return new Excerpt(utf8, from, Math.max(from, Math.min(to, offset)));
  }

  String text() {
    return textBefore(to) + (to < utf8.length ? ELLIPSIS : "");
  }

  /** Whether any of the bytes between two offsets is shown, or the place of an empty match. */
  boolean shows(int start, int end) {
    return end >= from && (start < to || end <= to);
  }

  /** Where a byte offset is in {@link #text}, or the nearest place to it. */
  int indexOf(int offset) {
    return textBefore(Math.max(from, Math.min(to, offset))).length();
  }

  private String textBefore(int offset) {
    return (from > 0 ? ELLIPSIS : "") + new String(utf8, from, offset - from, UTF_8);
  }

  private static int characterStart(byte[] utf8, int offset) {
    int at = offset;
    while (at < utf8.length && (utf8[at] & 0xC0) == 0x80) {
      at--;
    }
    return at;
  }
}
