package linework.regex;

/** One way of finding a pattern's matches. */
interface Finder {
  /**
   * Finds the first match at or after an offset, and records it in the search.
   *
   * @param mustAdvance whether to pass over an empty match at that offset
   */
  boolean find(Search search, int from, boolean mustAdvance);
}
