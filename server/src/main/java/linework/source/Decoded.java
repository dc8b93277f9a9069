package linework.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * The text of a file, and how it was saved, so that it can be written back the same way.
 *
 * @param text without any byte order mark, and with its line ends untouched
 * @param marked whether the file starts with a byte order mark
 */
public record Decoded(String text, Encoding encoding, boolean marked) {
  public static Decoded of(byte[] bytes) throws NotTextException {
    Encoding encoding = Encoding.detect(bytes, bytes.length);
    int mark = encoding.markLength(bytes, bytes.length);
    ByteBuffer rest = ByteBuffer.wrap(bytes, mark, bytes.length - mark);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = encoding.charset().newDecoder();
    CoderResult result = decoder.decode(rest, text, true);
    if (!result.isError()) {
      return new Decoded(text.flip().toString(), encoding, mark > 0);
    }
    if (encoding == Encoding.UTF_8 && mark == 0) {
      return new Decoded(
          Encoding.fromWindows1252(bytes, 0, bytes.length), Encoding.WINDOWS_1252, false);
    }
    int line = new Source(text.flip().toString()).lineCount();
    throw new NotTextException(
        "it is saved as "
            + encoding.charset()
            + ", but line "
            + line
            + " holds bytes that are not; the file may be damaged");
  }

  /** Other text, as the bytes of a file saved like this one. */
  public byte[] encode(String other) {
    return encoding.encode(marked ? '\uFEFF' + other : other);
  }
}
