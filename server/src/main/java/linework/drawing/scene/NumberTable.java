package linework.drawing.scene;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Rows of numbers that one thread appends while others read. They lie in chunks, so that a big
 * table is never copied and never needs one huge block of memory.
 */
final class NumberTable {
  private static final int CHUNK_BITS = 12;
  private static final int CHUNK_ROWS = 1 << CHUNK_BITS;
  private static final int FIRST_ROWS = 16;

  private final int width;
  private final AtomicInteger published = new AtomicInteger();
  private volatile long[][] chunks = new long[0][];
  private long[] chunk = new long[0];
  private int filled;
  private int size;

  /** The rows that a table had at one moment. They never change, as a table only grows. */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  record Rows(long[][] chunks, int width, int size) {
    long get(int row, int column) {
      return chunks[row >> CHUNK_BITS][(row & (CHUNK_ROWS - 1)) * width + column];
    }
  }

  NumberTable(int width) {
    this.width = width;
  }

  /** Adds a number to the last row, which {@link #end} shows to readers once it is full. */
  NumberTable put(long value) {
    if (filled == chunk.length) {
      grow();
    }
    chunk[filled++] = value;
    return this;
  }

  NumberTable putBits(double value) {
    return put(Double.doubleToRawLongBits(value));
  }

  void end() {
    published.setRelease(++size);
  }

  int size() {
    return published.getAcquire();
  }

  Rows rows() {
    // The size is read first, so that the chunks read after it hold at least that many rows.
    int count = size();
    return new Rows(chunks, width, count);
  }

  /** The first chunk doubles until it is whole, which keeps a small drawing small. */
  private void grow() {
    int index = size >> CHUNK_BITS;
    if (index == 0) {
      chunk = Arrays.copyOf(chunk, Math.max(FIRST_ROWS, 2 * size) * width);
    } else {
      chunk = new long[CHUNK_ROWS * width];
      filled = 0;
    }
    long[][] grown = Arrays.copyOf(chunks, index + 1);
    grown[index] = chunk;
    chunks = grown;
  }
}
