package linework.preview;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import linework.engine.Outcome;
import linework.ir.Program;
import linework.replay.Replay;
import linework.run.OutputBuffer;
import linework.run.PreviewLimits;
import linework.run.Sandbox;
import linework.run.TimedRun;
import linework.runtime.Settings;
import linework.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/** One run of a text that has no errors, and all that it has made so far. */
final class LiveRun {
  /** A random start keeps a viewer from mistaking a new server's run for one that it has seen. */
  private static final AtomicLong IDS = new AtomicLong(System.nanoTime() & 0xFFFFFFFFFFL);

  final long id = IDS.incrementAndGet();
  final Recipe recipe;
  final OutputBuffer output = new OutputBuffer();
  final LiveCanvas canvas;
  final Sandbox sandbox;
  final Replay replay;
  private final long started = System.nanoTime();
  private final TimedRun run;
  private volatile long ended;
  private volatile @Nullable Outcome outcome;

  /** All that decides what a run makes. */
  record Recipe(VersionedText text, long seed, String input, int picture, PreviewLimits allowance) {
    Recipe withPictureAtMost(int last) {
      return new Recipe(text, seed, input, Math.min(picture, last), allowance);
    }

    boolean isSameAs(Recipe other) {
      return text.isSameAs(other.text)
          && seed == other.seed
          && input.equals(other.input)
          && picture == other.picture
          && allowance.equals(other.allowance);
    }
  }

  /**
   * Starts the run. It calls {@code onProgress} when it has frames to show, and when it has ended.
   */
  @SuppressWarnings("FutureReturnValueIgnored")
  LiveRun(Recipe recipe, @Nullable Long playhead, Runnable onProgress) {
    Program program = Objects.requireNonNull(recipe.text.program());
    Settings settings = recipe.allowance.settings(program.stage(), recipe.seed);
    this.recipe = recipe;
    this.canvas =
        new LiveCanvas(program.stage(), recipe.picture, playhead, output::length, onProgress);
    this.sandbox = new Sandbox(canvas, recipe.input, output, recipe.allowance);
    this.replay = new Replay(program, settings);
    this.run =
        sandbox.start(program, settings, recipe.allowance.deadline(canvas::nanosWithoutAPause));
    run.outcome()
        .thenAccept(
            result -> {
              ended = System.nanoTime();
              outcome = result;
              onProgress.run();
            });
  }

  /** Null until the run has ended. */
  @Nullable Outcome outcome() {
    return outcome;
  }

  boolean hasEnded() {
    return outcome != null;
  }

  @Nullable Diagnostic failure() {
    Outcome known = outcome;
    return known == null ? null : known.failure();
  }

  LiveCanvas.Recording recording() {
    return canvas.recording(hasEnded());
  }

  /** How long it has worked. */
  double milliseconds() {
    return ((hasEnded() ? ended : System.nanoTime()) - started - canvas.restedNanos()) / 1e6;
  }

  void cancel() {
    run.cancel();
  }
}
