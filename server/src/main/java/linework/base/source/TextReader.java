package linework.base.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The one place where bytes become text. They are in the encoding of their byte-order mark, or else
 * in the one that is named. A byte that does not decode becomes U+FFFD.
 *
 * <p>Commons IO's {@code BOMInputStream} will not do: it waits for four bytes, so a program would
 * not hear a typed {@code y} and Enter.
 */
public final class TextReader extends Reader {
  public static final String MARK = "\uFEFF";

  /** The decoder's word for a bad byte. Unlike U+FFFD, no text has this half of a pair alone. */
  private static final char UNDECODED = '\uDC00';

  private final Reader decoded;
  private final Charset charset;
  private final boolean marked;
  private long offset;
  private long firstBadOffset = Long.MAX_VALUE;
  private char previous;

  /** Waits for the first byte, and for more only if that could start a mark. */
  public TextReader(InputStream in, Charset named) throws IOException {
    byte[] head = head(in);
    // UTF-32's own mark starts like that of UTF-16.
    Charset ofMark =
        Stream.of(UTF_8, UTF_16LE, UTF_16BE)
            .filter(
                each ->
                    Arrays.equals(head, MARK.getBytes(each)) && !named.name().contains("UTF-32"))
            .findFirst()
            .orElse(null);
    this.marked = ofMark != null;
    this.charset = ofMark != null ? ofMark : named;
    // A terminal that has ended at once is not asked again.
    InputStream rest = head.length == 0 ? InputStream.nullInputStream() : in;
    this.decoded =
        new InputStreamReader(
            marked ? rest : new SequenceInputStream(new ByteArrayInputStream(head), rest),
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(UNDECODED)));
  }

  private static byte[] head(InputStream in) throws IOException {
    byte[] head = new byte[3];
    int size = in.readNBytes(head, 0, 1);
    int first = head[0] & 0xFF;
    size += in.readNBytes(head, 1, first == 0xEF ? 2 : first >= 0xFE ? 1 : 0);
    return Arrays.copyOf(head, size);
  }

  public Charset charset() {
    return charset;
  }

  /** Whether the bytes started with a mark, which is not part of the text. */
  public boolean isMarked() {
    return marked;
  }

  /** The offset in the text of the first bad byte so far, or else {@link Long#MAX_VALUE}. */
  public long firstBadOffset() {
    return firstBadOffset;
  }

  @Override
  public int read(char[] text, int start, int length) throws IOException {
    int count = decoded.read(text, start, length);
    for (int i = start; i < start + count; i++) {
      if (text[i] == UNDECODED && !Character.isHighSurrogate(i > start ? text[i - 1] : previous)) {
        text[i] = '\uFFFD';
        firstBadOffset = Math.min(firstBadOffset, offset + i - start);
      }
    }
    if (count > 0) {
      offset += count;
      previous = text[start + count - 1];
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    decoded.close();
  }
}
