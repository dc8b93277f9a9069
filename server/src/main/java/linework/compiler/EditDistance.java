package linework.compiler;

import java.util.Locale;

/** How far apart two words are, for telling a slip of the fingers from another word. */
public final class EditDistance {
  private EditDistance() {}

  /**
   * How many slips still count as a misspelling of the word: one for every three letters, up to 3.
   */
  public static int tolerance(String word) {
    return Math.min(word.length() / 3, 3);
  }

  /**
   * The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into
   * the other. Case is ignored.
   */
  public static int between(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    // A row of the table needs only the two above it.
    int[] twoAbove = new int[b.length() + 1];
    int[] above = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] spare = twoAbove;
      twoAbove = above;
      above = row;
      row = spare;
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
        }
      }
    }
    return row[b.length()];
  }
}
