package linework.base.collections;

import java.util.Arrays;

/** A list of ints that is kept in pages, so growing copies none of them. */
public final class IntList {
  private static final int PAGE_BITS = 10;
  private static final int PAGE = 1 << PAGE_BITS;

  private int[][] pages = new int[4][];
  private int size;

  public void add(int value) {
    int page = size >> PAGE_BITS;
    if (size % PAGE == 0) {
      if (page == pages.length) {
        pages = Arrays.copyOf(pages, 2 * page);
      }
      if (pages[page] == null) {
        pages[page] = new int[PAGE];
      }
    }
    pages[page][size++ & (PAGE - 1)] = value;
  }

  public void addPair(int first, int second) {
    add(first);
    add(second);
  }

  public void set(int index, int value) {
    pages[index >> PAGE_BITS][index & (PAGE - 1)] = value;
  }

  public int removeLast() {
    return get(--size);
  }

  public void clear() {
    size = 0;
  }

  public int get(int index) {
    return pages[index >> PAGE_BITS][index & (PAGE - 1)];
  }

  public int size() {
    return size;
  }
}
