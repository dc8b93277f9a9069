package linework.backend.runtime.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import linework.backend.runtime.Context;

/**
 * Splits a stream into lines, holding little more than one at a time. Lines end in LF or CRLF, and
 * in a lone CR too if the first CR has no LF soon after it. A line that is not valid UTF-8 is read
 * as Windows-1252.
 */
final class LineReader {
  private static final int CHUNK = 1 << 16;

  private final Context context;
  private final Runnable beforeWaiting;
  private final InputStream stream;

  /** Its unread part runs from start to end. */
  private byte[] buffer = {};

  private int start;
  private int end;
  private long linesRead;
  private boolean exhausted;
  private boolean knowsLineEnds;
  private boolean carriageReturnEndsLines;

  LineReader(InputStream stream, Context context, Runnable beforeWaiting) {
    this.stream = new InputDecoder(stream);
    this.context = context;
    this.beforeWaiting = beforeWaiting;
  }

  boolean atEnd(long place) throws IOException {
    if (buffer.length == 0) {
      buffer = new byte[CHUNK];
    }
    return start == end && !fill(place);
  }

  Text readLine(long place) throws IOException {
    if (atEnd(place)) {
      return Text.EMPTY;
    }
    linesRead++;
    if (!knowsLineEnds) {
      detectLineEnds(place);
    }
    int size = sizeBeforeLineEnd(carriageReturnEndsLines, place);
    boolean ended = size < end - start;
    boolean pairFollows =
        ended
            && buffer[start + size] == '\r'
            && has(size + 2, place)
            && buffer[start + size + 1] == '\n';
    boolean pairStarted = ended && size > 0 && buffer[start + size - 1] == '\r';
    Text line = decode(start, start + size - (pairStarted ? 1 : 0), place);
    start += size + (pairFollows ? 2 : ended ? 1 : 0);
    return line;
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
    byte other = (byte) (orCarriageReturn ? '\r' : '\n');
    int size = 0;
    do {
      for (int at = start + size; at < end; at++) {
        if (buffer[at] == '\n' || buffer[at] == other) {
          context.requireFits(at - start, "line", place);
          return at - start;
        }
      }
      size = end - start;
      context.requireFits(size, "line", place);
    } while (fill(place));
    return size;
  }

  private Text decode(int from, int to, long place) {
    context.reserve(to - from, place);
    return Utf8.decode(Arrays.copyOfRange(buffer, from, to));
  }

  private void detectLineEnds(long place) throws IOException {
    knowsLineEnds = true;
    int first = sizeBeforeLineEnd(true, place);
    for (int size = first; size - first < CHUNK && has(size + 1, place); size++) {
      if (buffer[start + size] == '\n') {
        return;
      }
    }
    carriageReturnEndsLines = true;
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
    int unread = end - start;
    if (buffer.length - end < CHUNK / 2) {
      byte[] target =
          unread > buffer.length / 2 ? Text.allocate(2L * buffer.length, context, place) : buffer;
      System.arraycopy(buffer, start, target, 0, unread);
      buffer = target;
      start = 0;
      end = unread;
    }
    beforeWaiting.run();
    int count = stream.read(buffer, end, Math.min(CHUNK, buffer.length - end));
    exhausted = count < 0;
    end += Math.max(count, 0);
    return !exhausted;
  }
}
