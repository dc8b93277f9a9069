package linework.base.source;

import static java.nio.charset.CodingErrorAction.REPLACE;
import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * The one place where bytes become text. They are in the encoding of their byte-order mark, or else
 * in the one that is named.
 */
public final class TextReader {
  public static final String MARK = "\uFEFF";

  /** Stands for a bad byte. Unlike U+FFFD, no real text has this half of a surrogate pair alone. */
  private static final String UNDECODED = "\uDC00";

  private static final byte NEVER_IN_UTF_8 = (byte) 0xFF;
  private static final int LONGEST_MARK = 3;

  private final InputStream bytes;
  private final Reader decoded;
  private final Charset charset;
  private final boolean marked;

  private TextReader(InputStream bytes, Charset charset, boolean marked) {
    CharsetDecoder decoder =
        charset
            .newDecoder()
            .onMalformedInput(REPLACE)
            .onUnmappableCharacter(REPLACE)
            .replaceWith(UNDECODED);
    this.bytes = bytes;
    this.decoded = new InputStreamReader(bytes, decoder);
    this.charset = charset;
    this.marked = marked;
  }

  /** Waits for the first bytes. */
  public static TextReader of(InputStream in, Charset named) throws IOException {
    // BOMInputStream waits for as many bytes as its longest mark, which a typed line may not have.
    // So it gets only the first read, and more if a pipe has cut that inside a character.
    byte[] first = new byte[LONGEST_MARK];
    int size = 0;
    int count;
    do {
      count = in.read(first, size, first.length - size);
      size += Math.max(count, 0);
    } while (count > 0 && size < first.length && first[size - 1] < 0);
    // UTF-32's own mark starts like that of UTF-16.
    ByteOrderMark[] marks =
        named.name().contains("UTF-32")
            ? new ByteOrderMark[] {UTF_8}
            : new ByteOrderMark[] {UTF_8, UTF_16LE, UTF_16BE};
    BOMInputStream head =
        BOMInputStream.builder()
            .setByteArray(Arrays.copyOf(first, size))
            .setByteOrderMarks(marks)
            .get();
    Charset charset = head.hasBOM() ? Charset.forName(head.getBOMCharsetName()) : named;
    // A terminal that has ended is not asked again.
    InputStream all = count < 0 ? head : new SequenceInputStream(head, in);
    return new TextReader(all, charset, head.hasBOM());
  }

  public Charset charset() {
    return charset;
  }

  /** Whether the bytes started with a byte-order mark. */
  public boolean marked() {
    return marked;
  }

  /** The text without the mark. What is read from it must go through {@link #repaired}. */
  public Reader decoded() {
    return decoded;
  }

  /**
   * Reads the text as UTF-8, in place of {@link #decoded}, as {@link InputStream#read(byte[], int,
   * int)} does. What does not decode arrives as bytes that are not valid UTF-8.
   */
  public int readUtf8(byte[] target, int offset, int most) throws IOException {
    if (charset.equals(StandardCharsets.UTF_8)) {
      return bytes.read(target, offset, most);
    }
    CharBuffer text = CharBuffer.allocate(most / 3);
    if (decoded.read(text) < 0) {
      return -1;
    }
    text.flip();
    ByteBuffer utf8 = ByteBuffer.wrap(target, offset, most);
    while (StandardCharsets.UTF_8.newEncoder().encode(text, utf8, true).isError()) {
      text.get();
      utf8.put(NEVER_IN_UTF_8);
    }
    return utf8.position() - offset;
  }

  /** The text with U+FFFD for each byte that did not decode. It is equal if there was none. */
  public static String repaired(String read) {
    return read.contains(UNDECODED) ? read.replaceAll("\\p{Cs}", "\uFFFD") : read;
  }
}
