package linework.compiler.check.names;

import java.util.Collection;
import java.util.Optional;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.compiler.EditDistance;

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

  /** The first of the candidates that are the fewest slips away, if those are few enough. */
  public static Optional<Binding> closest(String written, Collection<Binding> candidates) {
    int limit = EditDistance.tolerance(written) + 1;
    Binding best = null;
    for (Binding candidate : candidates) {
      if (written.length() <= LONGEST
          && Math.abs(candidate.name.length() - written.length()) < limit) {
        int distance = EditDistance.between(written, candidate.name);
        if (distance < limit) {
          limit = distance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
