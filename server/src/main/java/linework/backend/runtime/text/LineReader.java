package linework.backend.runtime.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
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
  private static final byte[] MARK = TextReader.MARK.getBytes(UTF_8);

  private final InputStream stream;
  private final Charset encoding;
  private final Context context;
  private final Runnable beforeWaiting;

  /** Null until the program first reads, because making it waits for a byte. */
  private @Nullable TextReader reader;

  /** UTF-8, which may be invalid. It is unread from {@link #start} to {@link #end}. */
  private byte[] buffer = {};

  private int start;
  private int end;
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
    while (has(1, place)
        && unread(0) == MARK[0]
        && has(MARK.length, place)
        && Arrays.equals(buffer, start, start + MARK.length, MARK, 0, MARK.length)) {
      start += MARK.length;
    }
    return start == end;
  }

  Text readLine(long place) throws IOException {
    if (atEnd(place)) {
      return Text.EMPTY;
    }
    if (linesRead++ == 0) {
      carriageReturnEndsLines = !hasLineFeedSoon(place);
    }
    int size = sizeBeforeLineEnd(carriageReturnEndsLines, place);
    boolean ended = size < end - start;
    boolean pairFollows =
        ended && unread(size) == '\r' && has(size + 2, place) && unread(size + 1) == '\n';
    boolean pairStarted = ended && size > 0 && unread(size - 1) == '\r';
    Text line = decoded(Arrays.copyOfRange(buffer, start, start + size - (pairStarted ? 1 : 0)));
    context.requireFits(line.size(), "line", place);
    start += size + (pairFollows ? 2 : ended ? 1 : 0);
    return line;
  }

  /** The line, with U+FFFD in place of each sequence that is not valid. */
  private Text decoded(byte[] line) {
    String text = new String(line, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return new Text(line, 0, line.length, text.codePointCount(0, text.length()));
    }
    Text repaired = Text.of(text);
    if (badByte == null && reader != null && !Arrays.equals(repaired.bytes, line)) {
      badByte = new BadByte(reader.charset(), linesRead);
    }
    return repaired;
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

  /** How many unread bytes come before the next LF, or CR if so asked, or else the end. */
  private int sizeBeforeLineEnd(boolean orCarriageReturn, long place) throws IOException {
    int size = 0;
    do {
      int found = indexOfEither('\n', orCarriageReturn ? '\r' : '\n', start + size);
      if (found >= 0) {
        return found - start;
      }
      size = end - start;
      // The last byte may be the CR of a CRLF.
      context.requireFits(size - 1, "line", place);
    } while (fill(place));
    return size;
  }

  private int indexOfEither(char one, char other, int from) {
    for (int at = from; at < end; at++) {
      if (buffer[at] == one || buffer[at] == other) {
        return at;
      }
    }
    return -1;
  }

  /** Whether there is an LF within 64 KB from the first line end on. */
  private boolean hasLineFeedSoon(long place) throws IOException {
    int first = sizeBeforeLineEnd(true, place);
    for (int at = first; at - first < CHUNK && has(at + 1, place); at++) {
      if (unread(at) == '\n') {
        return true;
      }
    }
    return false;
  }

  private byte unread(int index) {
    return buffer[start + index];
  }

  /** Whether there are so many unread bytes, after reading on if need be. */
  private boolean has(int count, long place) throws IOException {
    while (end - start < count) {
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
    }
    if (buffer.length - end < CHUNK) {
      makeRoom(place);
    }
    int count = reader.readUtf8(buffer, end, CHUNK);
    exhausted = count < 0;
    end += Math.max(count, 0);
    context.reserve(Math.max(count, 0), place);
    return !exhausted;
  }

  /** Moves the unread bytes to the start of a buffer that has room for a chunk after them. */
  private void makeRoom(long place) {
    int unread = end - start;
    byte[] old = buffer;
    if (buffer.length - unread < CHUNK) {
      buffer = Text.allocate(unread + unread / 2L + CHUNK, context, place);
    }
    System.arraycopy(old, start, buffer, 0, unread);
    start = 0;
    end = unread;
  }
}
