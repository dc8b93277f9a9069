package linework.features.preview.session;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Settings;
import linework.base.source.Diagnostic;
import linework.drawing.scene.Stage;
import linework.features.compare.Secrets;
import linework.features.preview.picture.Drawing;
import linework.run.OutputBuffer;
import linework.run.PreviewLimits;
import linework.run.Run;
import linework.run.Running;
import linework.run.Sandbox;
import linework.run.Variant;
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
  public final Run run;
  public final Sandbox sandbox;
  final LiveCanvas canvas;

  private final long started = System.nanoTime();
  private final Running running;
  private long ended;
  private @Nullable Outcome outcome;

  /**
   * All that decides what a program does.
   *
   * @param tried the text's program with a trial's values, if there is a trial
   * @param changed that program with a case's changes too, if there are any
   */
  public record Inputs(
      VersionedText text,
      @Nullable Variant tried,
      @Nullable Variant changed,
      long seed,
      String stdin,
      PreviewLimits limits,
      @Nullable Long upToClear) {
    /** The inputs of a text as it is written, which runs to its end. */
    Inputs(VersionedText text, long seed, String stdin, PreviewLimits limits) {
      this(text, null, null, seed, stdin, limits, null);
    }

    /** Whether these are the inputs of that text, with no slider or point on the move. */
    boolean areOf(VersionedText other) {
      return tried == null && text.equals(other);
    }

    /** Gives the text's run these inputs. */
    Run applyTo(Run written) {
      Variant variant = changed != null ? changed : tried;
      return (variant == null ? written : written.with(variant)).withSeed(seed).withInput(stdin);
    }

    /** The same without a case's changes. */
    Inputs unchanged() {
      return new Inputs(text, tried, null, seed, stdin, limits, upToClear);
    }
  }

  /**
   * How far a run had come at one moment.
   *
   * @param outcome null if the run had not ended
   * @param playing whether it had an animation's frames to show
   * @param writes how many writes a text program had made; 0 for a program that draws
   * @param milliseconds how long it had worked
   */
  public record Snapshot(
      LiveRun live,
      @Nullable Outcome outcome,
      LiveCanvas.Recording recording,
      boolean playing,
      long writes,
      double milliseconds) {
    /** Where a replay cuts an animation: a minute after some time, unless it is known to end. */
    long minuteAfter(long time) {
      return outcome == null ? time + 60_000 : Settings.ENDLESS;
    }
  }

  /** Starts the run. It posts {@code onProgress} when it has frames to show, and when it ends. */
  @SuppressWarnings("FutureReturnValueIgnored")
  LiveRun(
      Inputs inputs,
      Optional<Path> file,
      int picture,
      @Nullable Long playhead,
      Runnable onProgress) {
    VersionedText text = inputs.text;
    PreviewLimits limits =
        file.map(
                path ->
                    Secrets.keptFrom(path, text.language().stage(), text.source(), inputs.limits))
            .orElse(inputs.limits);
    Run given = inputs.applyTo(Run.of(text.analysis(), limits));
    // A viewer that follows a debugger must have its strokes, and a debugger expands every gram.
    this.run =
        inputs.upToClear == null ? given.withSettings(given.settings().keepingFractals()) : given;
    this.inputs = inputs;
    this.picture = picture;
    this.canvas =
        new LiveCanvas(
            run.program().stage(),
            picture,
            inputs.upToClear,
            playhead,
            () -> output().length(),
            () -> EventLoop.post(onProgress));
    this.sandbox = run.sandbox(canvas);
    this.running = run.start(sandbox, inputs.limits.deadline(canvas::nanosWithoutAPause));
    running
        .outcome()
        .thenAcceptAsync(
            result -> {
              ended = System.nanoTime();
              outcome = result;
              onProgress.run();
            },
            EventLoop::post);
  }

  public OutputBuffer output() {
    return sandbox.output();
  }

  Snapshot snapshot() {
    long worked = (hasEnded() ? ended : System.nanoTime()) - started - canvas.restedNanos();
    return new Snapshot(
        this,
        outcome,
        canvas.recording(hasEnded()),
        canvas.isReadyFor(1),
        isText() ? running.writes() : 0,
        worked / 1e6);
  }

  boolean isText() {
    return run.program().stage().medium() == Stage.Medium.TEXT;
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
    running.cancel();
  }
}
