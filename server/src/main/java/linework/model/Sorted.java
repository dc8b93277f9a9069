package linework.model;

import java.util.List;
import java.util.function.Predicate;

/** Searches the lists that are in the order of the text. */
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
