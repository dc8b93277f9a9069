package linework.base.collections;

import java.util.List;
import java.util.function.Predicate;

/** Searches a list that is in order. */
public final class Sorted {
  private Sorted() {}

  /**
   * The index of the first item that passes, or the list's size. The search is binary, so every
   * later item must pass too.
   */
  public static <T> int firstWhere(List<T> items, Predicate<T> test) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(items.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
