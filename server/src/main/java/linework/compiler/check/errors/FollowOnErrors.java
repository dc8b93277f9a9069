package linework.compiler.check.errors;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.compiler.check.CheckContext;
import linework.compiler.syntax.habits.RepeatedHabits;
import org.jspecify.annotations.Nullable;

/**
 * Drops the diagnostics that only follow from another, so that one mistake gives one error. Most
 * are never made, because wrong code has the type UNKNOWN; the rest end here.
 */
public final class FollowOnErrors {
  private FollowOnErrors() {}

  /** What is left of the parser's and the checker's diagnostics, in the order of the text. */
  public static List<Diagnostic> drop(CheckContext check) {
    Problems problems = check.problems();

    Source source = check.source();
    // A habit or a misspelt keyword takes the place of the errors that it caused.
    List<Diagnostic> found =
        problems.errorCount() == 0 ? problems.found : check.parsed().causes().apply(problems.found);
    RepairedRegions repaired = new RepairedRegions(check);
    // Where the checker itself finds a syntax error, the line was misread, and its types with it.
    Set<Integer> misread =
        found.stream()
            .filter(d -> d.code() == Code.SYNTAX)
            .map(d -> source.lineOf(start(d)))
            .collect(toSet());

    List<Diagnostic> all = new ArrayList<>(problems.certain);
    List<Diagnostic> rest = new ArrayList<>();
    for (Diagnostic diagnostic : found) {
      if (!RepeatedHabits.join(all, diagnostic)) {
        rest.add(diagnostic);
      }
    }
    rest.stream()
        .distinct()
        .filter(d -> !repaired.explains(d))
        .filter(d -> problems.consequences.stream().noneMatch(each -> each.test(d)))
        .filter(d -> d.code() != Code.TYPE_MISMATCH || !misread.contains(source.lineOf(start(d))))
        .forEach(all::add);
    all.sort(Comparator.comparingInt(FollowOnErrors::start));

    // Any syntax error may hide a use, so then nothing is faded as unused or unreachable.
    boolean garbled = !problems.certain.isEmpty() || !misread.isEmpty();
    Set<Integer> wrong =
        all.stream().filter(Diagnostic::isError).map(FollowOnErrors::start).collect(toSet());
    all.removeIf(d -> d.code().fades() && (garbled || wrong.contains(start(d))));

    Map<Integer, Diagnostic> surprises = new HashMap<>();
    all.stream().filter(d -> d.code() == Code.SURPRISING).forEach(d -> surprises.put(start(d), d));
    return all.stream().map(d -> d.isError() ? explained(d, surprises.get(start(d))) : d).toList();
  }

  private static int start(Diagnostic diagnostic) {
    return diagnostic.span().start();
  }

  /**
   * An error with no fix borrows the help and the fixes of a {@code surprising} warning at the same
   * place, which is its likely cause.
   */
  private static Diagnostic explained(Diagnostic error, @Nullable Diagnostic surprise) {
    return surprise == null || !error.fixes().isEmpty()
        ? error
        : error.withHelp(surprise.help()).withFixes(surprise.fixes());
  }
}
