package linework.backend.runtime.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Pattern;
import linework.base.source.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * A program's input without its byte order mark, and with UTF-16 turned into UTF-8.
 *
 * <p>The encoding is judged by the first {@link Encoding#SAMPLE} bytes. Someone at a terminal
 * cannot wait for so many, so until then each line that looks typed passes at once. That depends
 * only on the bytes, never on how many a read happened to bring. input.hpp does the same.
 */
final class InputDecoder extends InputStream {
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private final InputStream stream;

  /** What has been read. The part from start to end has not been passed on. */
  private final byte[] raw = new byte[4 * Encoding.SAMPLE];

  private int start;
  private int end;
  private boolean exhausted;
  private @Nullable Encoding encoding;
  private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

  InputDecoder(InputStream stream) {
    this.stream = stream;
  }

  @Override
  public int read() throws IOException {
    return source().read();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return source().read(target, offset, length);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private InputStream source() throws IOException {
    while (ready.available() == 0 && !(exhausted && start == end)) {
      if (encoding == Encoding.UTF_8 && start == end) {
        return stream;
      }
      ready = new ByteArrayInputStream(takeDecoded());
      if (ready.available() == 0 && !exhausted) {
        fill();
      }
    }
    return ready;
  }

  /** What can be passed on without reading more. */
  private byte[] takeDecoded() throws IOException {
    if (encoding == null) {
      boolean marked = end >= 2 && (raw[0] & raw[1] & 0xFE) == 0xFE && raw[0] != raw[1];
      int typed = marked ? 0 : typedLineEnd();
      if (typed > 0) {
        return takeUtf8(typed);
      }
      // UTF-32's mark starts like UTF-16's, and takes four bytes.
      if (!exhausted && end < (marked ? 4 : Encoding.SAMPLE)) {
        return new byte[0];
      }
      encoding = Encoding.detect(raw, end);
      if (encoding != Encoding.UTF_8) {
        // An empty first line has passed already, but for the zero after its line feed.
        start = marked ? 2 : Math.min(start + start % 2, end);
      }
    }
    return encoding == Encoding.UTF_8 ? takeUtf8(end) : takeUtf16();
  }

  /**
   * The end of the next line in the sample, or 0 if it is not whole or could be UTF-16. In that,
   * Latin letters have a zero byte, Greek and Cyrillic ones a 3 or 4, and Chinese is seldom valid
   * UTF-8. It never has the bytes CR LF in a row.
   */
  private int typedLineEnd() {
    for (int at = start; at < Math.min(end, Encoding.SAMPLE) && (raw[at] & 0xFF) >= 7; at++) {
      if (raw[at] == '\n') {
        boolean typed = start > 0 || Utf8.isValid(Arrays.copyOf(raw, at)) || raw[at - 1] == '\r';
        return typed ? at + 1 : 0;
      }
    }
    return 0;
  }

  private byte[] takeUtf8(int to) {
    int from = start == 0 ? Encoding.UTF_8.markLength(raw, to) : start;
    start = to;
    return Arrays.copyOfRange(raw, from, to);
  }

  /** Half a character waits for the rest. If that never comes, it becomes U+FFFD. */
  private byte[] takeUtf16() {
    StringBuilder text = new StringBuilder();
    int high = encoding == Encoding.UTF_16LE ? 1 : 0;
    for (; start + 2 <= end; start += 2) {
      char unit = (char) (raw[start + high] << 8 | (raw[start + 1 - high] & 0xFF));
      if (Character.isHighSurrogate(unit) && start + 4 > end) {
        break;
      }
      text.append(unit);
    }
    if (exhausted && start < end) {
      text.append('\uFFFD');
      start = end;
    }
    return LONE_SURROGATE.matcher(text).replaceAll("\uFFFD").getBytes(UTF_8);
  }

  private void fill() throws IOException {
    if (encoding != null) {
      System.arraycopy(raw, start, raw, 0, end - start);
      end -= start;
      start = 0;
    }
    int count = stream.read(raw, end, raw.length - end);
    exhausted = count < 0;
    end += Math.max(count, 0);
  }
}
