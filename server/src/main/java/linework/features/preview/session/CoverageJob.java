package linework.features.preview.session;

import java.time.Duration;
import java.util.Optional;
import linework.backend.jvm.SilentCanvas;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.run.replay.coverage.Coverage;
import linework.run.replay.coverage.StatementCounter;

/** Counts in the background how often each statement of a run ran, by running it again. */
final class CoverageJob extends ReplayJob<Coverage> {
  /** The picture reaches the screen first, and a key that is held down starts no replay. */
  private static final Duration DELAY = Duration.ofMillis(150);

  final LiveRun.Inputs inputs;
  private final Timeout delay;

  CoverageJob(LiveRun.Snapshot run, Scheduler scheduler, Runnable onDone) {
    LiveRun live = run.live();
    this.inputs = live.inputs;
    this.delay = new Timeout(scheduler);
    Diagnostic failure = live.failure();
    // What reached a limit would take as long again, and time runs out elsewhere in each run.
    if (failure == null || failure.code() != Code.LIMIT) {
      long duration = run.minuteAfter(0);
      delay.start(DELAY, () -> start(live, duration, onDone));
    }
  }

  @Override
  void cancel() {
    delay.cancel();
    super.cancel();
  }

  private void start(LiveRun live, long duration, Runnable onDone) {
    StatementCounter counter = new StatementCounter();
    follow(
        live.replay(
            again ->
                again.follow(
                    counter,
                    new SilentCanvas(),
                    duration,
                    outcome -> counter.coverage(again.program(), outcome))),
        Optional::of,
        onDone);
  }
}
