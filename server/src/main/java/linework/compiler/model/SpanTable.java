package linework.compiler.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import linework.base.collections.LazyList;
import linework.base.source.Span;

/**
 * Places in a text, each with a value that many of them share. A large file has millions of tokens
 * and facts, and a row here takes a quarter of the memory that its record would.
 */
public final class SpanTable<V> {
  private static final int PAGE_BITS = 9;
  private static final int PAGE = 1 << PAGE_BITS;

  // In pages, so that growing copies no rows and leaves little unused.
  private int[][] edges = new int[4][];
  private Object[][] values = new Object[4][];
  private int size;

  public void add(int start, int end, V value) {
    int page = size >> PAGE_BITS;
    int slot = size & (PAGE - 1);
    if (slot == 0) {
      open(page);
    }
    edges[page][2 * slot] = start;
    edges[page][2 * slot + 1] = end;
    values[page][slot] = value;
    // Count the row last: if open() runs out of memory, the parser still adds rows as it
    // unwinds, and the table must be whole.
    size++;
  }

  public void add(Span span, V value) {
    add(span.start(), span.end(), value);
  }

  public int size() {
    return size;
  }

  public int start(int row) {
    return edges[row >> PAGE_BITS][2 * (row & (PAGE - 1))];
  }

  public int end(int row) {
    return edges[row >> PAGE_BITS][2 * (row & (PAGE - 1)) + 1];
  }

  public Span span(int row) {
    return new Span(start(row), end(row));
  }

  @SuppressWarnings("unchecked") // Only add() stores any.
  public V value(int row) {
    return (V) values[row >> PAGE_BITS][row & (PAGE - 1)];
  }

  /** The rows so far, each made into a record when it is read. */
  public <T> List<T> asList(BiFunction<V, Span, T> toRecord) {
    return new LazyList<>(size(), index -> toRecord.apply(value(index), span(index)));
  }

  private void open(int page) {
    if (page == values.length) {
      edges = Arrays.copyOf(edges, 2 * page);
      values = Arrays.copyOf(values, 2 * page);
    }
    edges[page] = new int[2 * PAGE];
    values[page] = new Object[PAGE];
  }
}
