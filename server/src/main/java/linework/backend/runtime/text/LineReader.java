package linework.backend.runtime.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import linework.backend.runtime.Context;
import linework.base.source.BadByte;
import linework.base.source.TextReader;
import org.jspecify.annotations.Nullable;

/**
 * Splits a stream into lines, holding little more than one at a time. Lines end in LF or CRLF, and
 * in a lone CR too if the first CR has no LF soon after it. input.hpp does the same.
 */
final class LineReader {
  private static final int CHUNK = 1 << 16;

  private final InputStream stream;
  private final Charset encoding;
  private final Context context;
  private final Runnable beforeWaiting;

  /** Null until the program first reads, because making it waits for a byte. */
  private @Nullable TextReader reader;

  private char[] chunk = {};

  /** Decoded text, which is unread from {@link #start} on. */
  private final StringBuilder buffer = new StringBuilder();

  private int start;

  private long linesRead;
  private boolean exhausted;
  private boolean carriageReturnEndsLines;
  private @Nullable BadByte badByte;

  LineReader(InputStream stream, Charset encoding, Context context, Runnable beforeWaiting) {
    this.stream = stream;
    this.encoding = encoding;
    this.context = context;
    this.beforeWaiting = beforeWaiting;
  }

  /** Passes any byte-order mark, which files that were joined have at the start of a line. */
  boolean atEnd(long place) throws IOException {
    while (has(1, place) && unread(0) == '\uFEFF') {
      start++;
    }
    return start == buffer.length();
  }

  Text readLine(long place) throws IOException {
    if (atEnd(place)) {
      return Text.EMPTY;
    }
    if (linesRead++ == 0) {
      carriageReturnEndsLines = !hasLineFeedSoon(place);
    }
    int size = sizeBeforeLineEnd(carriageReturnEndsLines, place);
    boolean ended = size < buffer.length() - start;
    boolean pairFollows =
        ended && unread(size) == '\r' && has(size + 2, place) && unread(size + 1) == '\n';
    boolean pairStarted = ended && size > 0 && unread(size - 1) == '\r';
    String read = buffer.substring(start, start + size - (pairStarted ? 1 : 0));
    String repaired = TextReader.repaired(read);
    Text line = Text.of(repaired);
    context.requireFits(line.size(), "line", place);
    start += size + (pairFollows ? 2 : ended ? 1 : 0);
    if (badByte == null && reader != null && !repaired.equals(read)) {
      badByte = new BadByte(reader.charset(), linesRead);
    }
    return line;
  }

  long linesRead() {
    return linesRead;
  }

  /** The first byte that did not decode, in the lines that have been read. */
  @Nullable BadByte badByte() {
    return badByte;
  }

  /** Passes over as many lines as another reader of the same text has read. */
  void catchUpWith(LineReader other, long place) throws IOException {
    while (linesRead < other.linesRead && !atEnd(place)) {
      readLine(place);
    }
  }

  void close() throws IOException {
    stream.close();
  }

  /** How many unread characters come before the next LF, or CR if so asked, or else the end. */
  private int sizeBeforeLineEnd(boolean orCarriageReturn, long place) throws IOException {
    int size = 0;
    do {
      int end = orCarriageReturn ? indexOfEither(start + size) : buffer.indexOf("\n", start + size);
      if (end >= 0) {
        return end - start;
      }
      size = buffer.length() - start;
      // The last character may be the CR of a CRLF.
      context.requireFits(size - 1, "line", place);
    } while (fill(place));
    return size;
  }

  private int indexOfEither(int from) {
    for (int at = from; at < buffer.length(); at++) {
      if (buffer.charAt(at) == '\n' || buffer.charAt(at) == '\r') {
        return at;
      }
    }
    return -1;
  }

  /** Whether there is an LF within 64 KB of UTF-8 from the first line end on. */
  private boolean hasLineFeedSoon(long place) throws IOException {
    int size = sizeBeforeLineEnd(true, place);
    for (int bytes = 0; bytes < CHUNK && has(size + 1, place); size++) {
      char c = unread(size);
      if (c == '\n') {
        return true;
      }
      bytes += c < 0x80 || Character.isHighSurrogate(c) ? 1 : c < 0x800 ? 2 : 3;
    }
    return false;
  }

  private char unread(int index) {
    return buffer.charAt(start + index);
  }

  /** Whether there are so many unread characters, after reading on if need be. */
  private boolean has(int count, long place) throws IOException {
    while (buffer.length() - start < count) {
      if (!fill(place)) {
        return false;
      }
    }
    return true;
  }

  /** Reads more, and tells whether there was any. The unread part may move. */
  private boolean fill(long place) throws IOException {
    if (exhausted) {
      return false;
    }
    context.poll();
    beforeWaiting.run();
    if (reader == null) {
      reader = TextReader.of(stream, encoding);
      chunk = new char[CHUNK];
    }
    int count = reader.decoded().read(chunk);
    exhausted = count < 0;
    context.reserve(Math.max(count, 0), place);
    buffer.delete(0, start).append(new String(chunk, 0, Math.max(count, 0)));
    start = 0;
    return !exhausted;
  }
}
