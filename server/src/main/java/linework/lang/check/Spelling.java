package linework.lang.check;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import linework.source.Diagnostic;
import linework.source.Edit;

/** "Did you mean": finds the name that a misspelt one is close to, if any is close. */
public final class Spelling {
  private static final int LONGEST = 64;

  private Spelling() {}

  /** Adds help and a fix to an error that stands on the misspelt name. */
  public static Diagnostic suggest(
      Diagnostic error, String written, Collection<Binding> candidates) {
    return closest(written, candidates)
        .map(
            meant ->
                error
                    .withHelp("did you mean `" + meant.name + "`?")
                    .withFix(
                        "Change to `" + meant.name + "`",
                        new Edit(error.span(), meant.used().name)))
        .orElse(error);
  }

  /** Case costs nothing, and one slip is allowed for every three letters. */
  public static Optional<Binding> closest(String written, Collection<Binding> candidates) {
    int limit = Math.min(written.length() / 3, 3) + 1;
    Binding best = null;
    for (Binding candidate : candidates) {
      if (written.length() <= LONGEST
          && Math.abs(candidate.name.length() - written.length()) < limit) {
        int distance =
            distance(written.toLowerCase(Locale.ROOT), candidate.name.toLowerCase(Locale.ROOT));
        if (distance < limit) {
          limit = distance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * The fewest insertions, deletions, replacements and swaps of neighbours that turn one into the
   * other.
   */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
