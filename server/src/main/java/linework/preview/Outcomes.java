package linework.preview;

import java.math.BigDecimal;
import java.util.Objects;
import linework.engine.Outcome;
import linework.engine.Outcome.Ending;
import linework.source.Code;
import linework.source.Diagnostic;
import linework.source.Span;

/** The endings that the preview itself gives to a run. */
final class Outcomes {
  private Outcomes() {}

  /** What a run that was cancelled for taking too long is said to have done. */
  static Outcome outOfTime(Outcome cancelled, Allowance allowance) {
    if (cancelled.ending() != Ending.CANCELLED) {
      return cancelled;
    }
    String seconds = BigDecimal.valueOf(allowance.seconds()).stripTrailingZeros().toPlainString();
    return failed(
        Diagnostic.of(
                Code.LIMIT,
                Objects.requireNonNullElse(cancelled.stoppedAt(), Span.at(0)),
                "the program was still working after " + seconds + " s, so the preview stopped it")
            .withHelp(
                "look for a loop that never ends; if it needs more time, raise the setting `linework.preview.timeLimit`, or use `linework run`"));
  }

  static Outcome ofBug(Throwable bug) {
    bug.printStackTrace();
    return failed(
        Diagnostic.of(
            Code.LIMIT,
            Span.at(0),
            "Linework could not run this program; its log has the details"));
  }

  private static Outcome failed(Diagnostic failure) {
    return new Outcome(Ending.FAILED, failure, 0, null, null, false);
  }
}
