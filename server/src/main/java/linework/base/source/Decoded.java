package linework.base.source;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * The text of a file, and how it was saved, so that it can be written back the same way.
 *
 * @param text without any byte order mark, and with its line ends untouched
 * @param marked whether the file starts with a byte order mark
 */
public record Decoded(String text, Encoding encoding, boolean marked) {
  /** The size of the largest program that is read from a file. */
  public static final int MOST_BYTES = 32 << 20;

  /** Reads a whole stream. The message of a failure can follow "cannot read FILE: ". */
  public static Decoded read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new IOException("it is over " + Phrases.size(MOST_BYTES));
    }
    return of(bytes);
  }

  public static Decoded read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    }
  }

  public static Decoded of(byte[] bytes) throws NotTextException {
    if (new String(bytes, 0, Math.min(bytes.length, 5), US_ASCII).equals("{\\rtf")) {
      throw new NotTextException("it is saved as rich text (RTF); save it as plain text");
    }
    Encoding encoding = Encoding.detect(bytes, bytes.length);
    int mark = encoding.markLength(bytes, bytes.length);
    ByteBuffer rest = ByteBuffer.wrap(bytes, mark, bytes.length - mark);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = encoding.charset().newDecoder();
    CoderResult result = decoder.decode(rest, text, true);
    if (!result.isError()) {
      return new Decoded(text.flip().toString(), encoding, mark > 0);
    }
    if (encoding == Encoding.UTF_8 && mark == 0 && !isMostlyUtf8(bytes)) {
      text.clear();
      for (byte each : bytes) {
        text.put(Encoding.fromWindows1252(each));
      }
      return new Decoded(text.flip().toString(), Encoding.WINDOWS_1252, false);
    }
    int line = new Source(text.flip().toString()).lineCount();
    throw new NotTextException(
        "it is saved as "
            + encoding.charset()
            + ", but line "
            + line
            + " holds bytes that are not; the file may be damaged");
  }

  /** Reading such a file as Windows-1252 would garble every accent in it for one stray byte. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8)
            .chars()
            .map(c -> c == '\uFFFD' ? -1 : c > 0x7F ? 1 : 0)
            .sum()
        > 0;
  }

  /**
   * Whether it was probably saved in the code page of another script. Western words have an accent
   * here and there, but words of such a script turn into nothing else.
   */
  public boolean looksGarbled() {
    return encoding == Encoding.WINDOWS_1252
        && Pattern.compile("\\P{ASCII}{4}").matcher(text).find();
  }

  /** Other text, as the bytes of a file saved like this one. */
  public byte[] encode(String other) {
    return encoding.encode(marked ? '\uFEFF' + other : other);
  }
}
