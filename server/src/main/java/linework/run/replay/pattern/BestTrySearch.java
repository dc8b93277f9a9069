package linework.run.replay.pattern;

import linework.backend.runtime.text.Text;
import linework.base.regex.BadPatternException;
import linework.base.regex.FailureTracer;
import linework.run.replay.pattern.PatternReport.BestTry;
import org.jspecify.annotations.Nullable;

/** Keeps the best try of a pattern, over the texts that it did not match. */
final class BestTrySearch {
  private static final long MOST_STEPS = 20_000_000;

  // One text on which the pattern backtracks for ever must leave steps for the others.
  private static final long STEPS_PER_TEXT = 100_000;
  private static final long STEPS_PER_BYTE = 50;

  /** What compiling one character of a pattern counts as. */
  private static final long STEPS_TO_COMPILE = 200;

  private long stepsLeft = MOST_STEPS;
  private Text compiledPattern = Text.EMPTY;
  private FailureTracer compiled = new FailureTracer("");
  private FailureTracer.@Nullable Try furthest;
  private @Nullable BestTry best;

  void consider(Text text, Text pattern) {
    if (stepsLeft <= 0) {
      return;
    }
    try {
      if (!pattern.equals(compiledPattern)) {
        stepsLeft -= STEPS_TO_COMPILE * pattern.length();
        compiled = new FailureTracer(pattern.toString());
        compiledPattern = pattern;
      }
      byte[] utf8 = text.toUtf8();
      compiled
          .in(utf8, Math.min(stepsLeft, STEPS_PER_TEXT + STEPS_PER_BYTE * utf8.length))
          .ifPresent(found -> keepIfBetter(found, utf8));
      stepsLeft -= utf8.length + compiled.steps();
    } catch (BadPatternException bad) {
      // The run itself reports a pattern that is not valid.
    }
  }

  @Nullable BestTry best() {
    return best;
  }

  private void keepIfBetter(FailureTracer.Try found, byte[] utf8) {
    if (furthest == null || FailureTracer.Try.BY_PROGRESS.compare(found, furthest) > 0) {
      furthest = found;
      Excerpt shown = Excerpt.around(utf8, found.end());
      best =
          new BestTry(
              compiledPattern.toString(),
              found.item().start(),
              found.item().end(),
              shown.text(),
              shown.indexOf(found.start()),
              shown.indexOf(found.end()));
    }
  }
}
