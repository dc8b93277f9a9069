package linework.features.preview.session;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Settings;
import linework.base.source.Diagnostic;
import linework.compiler.ir.Program;
import linework.features.preview.picture.Drawing;
import linework.run.OutputBuffer;
import linework.run.PreviewLimits;
import linework.run.Sandbox;
import linework.run.TimedRun;
import linework.run.replay.Replay;
import org.jspecify.annotations.Nullable;

/**
 * One run of a text that has no errors, and all that it has made so far. Any thread may use its
 * public members; the rest belong to the event loop.
 */
public final class LiveRun {
  /** A random start keeps a viewer from mistaking a new server's run for one that it has seen. */
  private static final AtomicLong IDS = new AtomicLong(System.nanoTime() & 0xFFFFFFFFFFL);

  /** A run that holds more strokes than this is not kept long for nobody. */
  private static final long HEAVY_STROKES = 250_000;

  public final long id = IDS.incrementAndGet();
  public final Inputs inputs;
  public final int picture;
  public final OutputBuffer output = new OutputBuffer();
  public final Sandbox sandbox;
  final LiveCanvas canvas;
  private final Replay replay;
  private final long started = System.nanoTime();
  private final TimedRun run;
  private long ended;
  private @Nullable Outcome outcome;

  /** All that decides what a program does. */
  public record Inputs(
      VersionedText text, long seed, String stdin, PreviewLimits limits, @Nullable Long upToClear) {
    /** Those of a run that goes to its end. */
    Inputs(VersionedText text, long seed, String stdin, PreviewLimits limits) {
      this(text, seed, stdin, limits, null);
    }

    boolean isSameAs(Inputs other) {
      return text.isSameAs(other.text)
          && seed == other.seed
          && stdin.equals(other.stdin)
          && Objects.equals(upToClear, other.upToClear)
          && limits.equals(other.limits);
    }
  }

  /**
   * How far a run had come at one moment.
   *
   * @param outcome null if it had not ended
   * @param playing whether it had an animation's frames to show
   * @param milliseconds how long it had worked
   */
  public record Snapshot(
      LiveRun live,
      @Nullable Outcome outcome,
      LiveCanvas.Recording recording,
      boolean playing,
      double milliseconds) {
    /** Where a replay cuts an animation: a minute after some time, unless it is known to end. */
    long minuteAfter(long time) {
      return outcome == null ? time + 60_000 : Settings.ENDLESS;
    }
  }

  /** Starts the run. It posts {@code onProgress} when it has frames to show, and when it ends. */
  @SuppressWarnings("FutureReturnValueIgnored")
  LiveRun(Inputs inputs, int picture, @Nullable Long playhead, Runnable onProgress) {
    Program program = Objects.requireNonNull(inputs.text.program());
    Settings settings = inputs.limits.settings(program.stage(), inputs.seed);
    // A viewer that follows a debugger must have its strokes, and a debugger expands every gram.
    settings = inputs.upToClear == null ? settings.keepingFractals() : settings;
    this.inputs = inputs;
    this.picture = picture;
    this.canvas =
        new LiveCanvas(
            program.stage(),
            picture,
            inputs.upToClear,
            playhead,
            output::length,
            () -> EventLoop.post(onProgress));
    this.sandbox = new Sandbox(canvas, inputs.stdin, output, inputs.limits);
    this.replay =
        new Replay(program, settings, silent -> new Sandbox(silent, inputs.stdin, inputs.limits));
    this.run = sandbox.start(program, settings, inputs.limits.deadline(canvas::nanosWithoutAPause));
    run.outcome()
        .thenAcceptAsync(
            result -> {
              ended = System.nanoTime();
              outcome = result;
              onProgress.run();
            },
            EventLoop::post);
  }

  /** Runs the program again to answer a question. The future is cancelled at the time limit. */
  public <T> CompletableFuture<T> replay(Function<Replay, CompletableFuture<T>> question) {
    return inputs.limits.deadline().limit(question.apply(replay));
  }

  Snapshot snapshot() {
    long worked = (hasEnded() ? ended : System.nanoTime()) - started - canvas.restedNanos();
    return new Snapshot(
        this, outcome, canvas.recording(hasEnded()), canvas.isReadyFor(1), worked / 1e6);
  }

  boolean hasEnded() {
    return outcome != null;
  }

  /** Whether it has ended, or has enough of an animation for one answer. */
  boolean isReady() {
    return hasEnded() || canvas.isReadyFor(Drawing.BATCH_MILLISECONDS);
  }

  boolean isHeavy() {
    return canvas.weight() > HEAVY_STROKES;
  }

  @Nullable Diagnostic failure() {
    return outcome == null ? null : outcome.failure();
  }

  void cancel() {
    run.cancel();
  }
}
