package linework.base.regex;

/** One way of finding a pattern's matches. */
interface Finder {
  /** Finds the first match from where the search has got to, and records it there. */
  boolean find(Search search);
}
