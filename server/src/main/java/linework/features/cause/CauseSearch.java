package linework.features.cause;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.features.compare.Exercise;
import linework.features.compare.Grade.Result;
import linework.features.compare.Verdict;
import linework.features.drag.Literal;
import linework.features.drag.Literals;
import linework.run.PreviewLimits;

/** Tries small edits on a program until one makes it match. Any thread may search at any time. */
public final class CauseSearch {
  private static final int MOST_TRIALS = 60;

  private CauseSearch() {}

  /**
   * The cause of a verdict, if one small edit mends the program. A program that matches or has
   * errors has none.
   *
   * @param limits those under which the verdict was made
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static Optional<Cause> find(
      Exercise exercise,
      Analysis program,
      Language language,
      PreviewLimits limits,
      Verdict verdict) {
    if (verdict.grade().result() != Result.DIFFERS || program.program() == null) {
      return Optional.empty();
    }
    Source source = program.model().source();
    Literals literals = new Literals(program);
    int trials = 0;
    for (Literal literal : literals.all()) {
      double now = literal.value();
      for (double value : new double[] {now + 1, now - 1, now * 2, now / 2, -now}) {
        List<Edit> edits = literals.edits(Map.of(literal, value)).orElse(List.of());
        if (edits.isEmpty() || trials++ >= MOST_TRIALS) {
          continue;
        }
        Analysis edited = language.analyze(new Source(Edit.apply(source.text(), edits)));
        if (exercise.grade(edited, language, limits, run -> run).grade().result() == Result.MATCH) {
          String hint =
              "On line "
                  + source.lineNumber(literal.span().start())
                  + ", `"
                  + source.text(literal.span())
                  + "` is too "
                  + (value > now ? "small." : "large.");
          return Optional.of(new Cause(literal.span(), hint, edits));
        }
      }
    }
    return Optional.empty();
  }

  /** The verdict with its cause's hint and place, or as it is if {@link #find} finds none. */
  public static Verdict explained(
      Exercise exercise,
      Analysis program,
      Language language,
      PreviewLimits limits,
      Verdict verdict) {
    return find(exercise, program, language, limits, verdict)
        .map(cause -> cause.explain(verdict))
        .orElse(verdict);
  }
}
