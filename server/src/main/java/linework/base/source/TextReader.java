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
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * The one place where bytes become text. They are in the encoding of their byte-order mark, or else
 * in the one that is named.
 *
 * @param decoded the text without the mark; what is read from it must go through {@link #repaired}
 * @param marked whether the bytes started with a mark
 */
public record TextReader(Reader decoded, Charset charset, boolean marked) {
  public static final String MARK = "\uFEFF";

  /** Stands for a bad byte. Unlike U+FFFD, no real text has this half of a surrogate pair alone. */
  private static final String UNDECODED = "\uDC00";

  private static final int LONGEST_MARK = 3;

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
    CharsetDecoder decoder =
        charset
            .newDecoder()
            .onMalformedInput(REPLACE)
            .onUnmappableCharacter(REPLACE)
            .replaceWith(UNDECODED);
    // A terminal that has ended is not asked again.
    InputStream all = count < 0 ? head : new SequenceInputStream(head, in);
    return new TextReader(new InputStreamReader(all, decoder), charset, head.hasBOM());
  }

  /** The text with U+FFFD for each byte that did not decode. It is equal if there was none. */
  public static String repaired(String read) {
    return read.contains(UNDECODED) ? read.replaceAll("\\p{Cs}", "\uFFFD") : read;
  }
}
