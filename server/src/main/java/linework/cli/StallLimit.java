package linework.cli;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import linework.engine.Outcome;
import linework.engine.Run;
import linework.source.Code;
import linework.source.Diagnostic;
import linework.source.Phrases;
import linework.source.Span;

/**
 * How long a program may work with nothing to show for it. Only the processor's time counts, so
 * waiting for input is free.
 *
 * @param seconds 0 for no limit
 */
record StallLimit(long seconds) {
  static final StallLimit DEFAULT = new StallLimit(20);

  private static final long MILLISECONDS_BETWEEN_LOOKS = 250;

  /** Waits for the run to end, and ends it with an error if it gets stuck. */
  Outcome await(Run run) {
    if (seconds == 0 || !getsStuck(run)) {
      return run.outcome().join();
    }
    run.cancel();
    Outcome outcome = run.outcome().join();
    return outcome.ending() == Outcome.Ending.CANCELLED ? outcome.failing(error(outcome)) : outcome;
  }

  private boolean getsStuck(Run run) {
    long progress = 0;
    long worked = 0;
    long fruitless = 0;
    while (!endsSoon(run)) {
      long progressBefore = progress;
      long workedBefore = worked;
      progress = run.progress();
      worked = processorMilliseconds();
      // Java's compiler and collector work too, but a program has only one thread.
      long spent = Math.min(worked - workedBefore, MILLISECONDS_BETWEEN_LOOKS);
      fruitless = progress == progressBefore ? fruitless + spent : 0;
      if (fruitless >= seconds * 1000) {
        return true;
      }
    }
    return false;
  }

  private static boolean endsSoon(Run run) {
    try {
      run.outcome().get(MILLISECONDS_BETWEEN_LOOKS, MILLISECONDS);
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException | InterruptedException e) {
      // Whoever joins the outcome meets the same failure.
      return true;
    }
    return true;
  }

  private static long processorMilliseconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
  }

  private Diagnostic error(Outcome cancelled) {
    return Diagnostic.of(
            Code.LIMIT,
            Objects.requireNonNullElse(cancelled.stoppedAt(), Span.at(0)),
            "the program worked for "
                + Phrases.number(seconds)
                + " s without drawing, pausing, reading or writing")
        .withHelp(
            "look for a loop or a search that never ends; if it needs more time, raise the limit with `--max-seconds`, where 0 means none");
  }
}
