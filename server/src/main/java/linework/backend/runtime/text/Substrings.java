package linework.backend.runtime.text;

import linework.backend.runtime.Failure;
import linework.base.source.Code;
import linework.base.source.Utf8;

/**
 * Cuts strings at positions. Beyond ASCII a position must be walked to, so this remembers where its
 * last long walk ended: a loop over the positions of one string then takes linear time.
 */
public final class Substrings {
  private static final int SHORT_WALK = 16;

  private Text walked = Text.EMPTY;
  private int position;
  private int offset;

  /** The text from position {@code n} on or, for a negative one, the first −n characters. */
  public Text cut(Text text, int n, long place) {
    int length = text.length();
    if (n > length) {
      throw new Failure(
          Code.OUT_OF_RANGE,
          "position " + n + " is past the end of this string, whose length is " + length,
          "positions count from 0, and `^` before a string gives its length",
          place);
    }
    if (n >= 0) {
      return new Text(text.bytes, offsetOf(text, n), text.end, length - n);
    }
    return n <= -length ? text : new Text(text.bytes, text.start, offsetOf(text, -n), -n);
  }

  @SuppressWarnings("ReferenceEquality") // Offsets belong to one slice, not to its equals.
  private int offsetOf(Text text, int wanted) {
    if (text.isAscii()) {
      return text.start + wanted;
    }
    if (wanted <= SHORT_WALK) {
      return Utf8.skip(text.bytes, text.start, wanted);
    }
    if (text.length() - wanted <= SHORT_WALK) {
      return Utf8.skip(text.bytes, text.end, wanted - text.length());
    }
    offset =
        text == walked
            ? Utf8.skip(text.bytes, offset, wanted - position)
            : Utf8.skip(text.bytes, text.start, wanted);
    walked = text;
    position = wanted;
    return offset;
  }
}
