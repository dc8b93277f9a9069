package linework.lang.parse;

import java.util.List;

/**
 * Other words in place of those from {@code from} up to, but not including, {@code to}.
 *
 * @param cost how unlikely the slip is that it undoes
 */
record Repair(int from, int to, List<Word> words, int cost) {
  /** Whether it reads a keyword as a name. */
  boolean makesName() {
    return words.size() == 1 && !words.get(0).isMissing();
  }

  boolean onlyInserts() {
    return from == to;
  }
}
