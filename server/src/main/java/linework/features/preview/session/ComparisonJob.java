package linework.features.preview.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import linework.base.command.Refusal;
import linework.base.files.FileStamp;
import linework.base.threads.DeepThreads;
import linework.drawing.scene.Stage;
import linework.features.compare.DrawingGrader;
import linework.features.compare.Grade;
import linework.features.compare.Grader;
import linework.features.compare.GradingRules;
import linework.features.compare.GradingRules.Input;
import linework.features.compare.TargetFile;
import linework.features.compare.ink.InkDifference;
import linework.features.preview.picture.InkLayer;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/**
 * Compares a text with the target beside its file, and again whenever that target changes. It runs
 * the program once more, as {@code linework compare} does, so that the two always agree.
 */
final class ComparisonJob {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(new DeepThreads("linework-preview-compare"));

  /** Looking, unlike a {@code WatchService}, works on network drives and through links. */
  private static final long LOOK_MILLISECONDS = 300;

  /** With more, the two drawings and their differences could fill the server's heap. */
  private static final int MOST_STROKES = 1 << 20;

  private final Path file;
  private final LiveRun.Inputs inputs;
  private final Stage stage;
  private final boolean failed;
  private final Future<?> task;

  /** Handed on to the next job, so that a keystroke does not read the target again. */
  private volatile @Nullable Loaded loaded;

  // These belong to the event loop.
  private @Nullable Comparison latest;
  private int news;

  private record Loaded(
      List<Object> stamp,
      GradingRules rules,
      PreviewLimits limits,
      Grader grader,
      @Nullable InkLayer ink) {}

  /**
   * Starts the job. Until it is done, it shows what the one before it found.
   *
   * @param failed whether the live run ended in an error, which a second might take as long to
   *     reach
   */
  ComparisonJob(
      Path file,
      LiveRun.Inputs inputs,
      boolean failed,
      @Nullable ComparisonJob before,
      Runnable onNews) {
    this.file = file;
    this.inputs = inputs;
    this.stage = inputs.text().language().stage();
    this.failed = failed;
    if (before != null) {
      before.cancel();
      loaded = before.loaded;
      latest = before.latest;
      news = before.news;
    }
    this.task = THREADS.submit(() -> follow(onNews));
  }

  boolean isFor(LiveRun.Inputs other) {
    return inputs.isSameAs(other);
  }

  /** Null where there is no target. */
  @Nullable Comparison latest() {
    return latest;
  }

  /** A number that changes whenever {@link #latest} does. */
  int news() {
    return news;
  }

  void cancel() {
    task.cancel(true);
  }

  private void follow(Runnable onNews) {
    try {
      for (List<Object> seen = null; ; Thread.sleep(LOOK_MILLISECONDS)) {
        Path target = TargetFile.beside(file, stage).orElse(null);
        List<Object> stamp =
            target == null
                ? List.of()
                : List.of(stampOf(target), stampOf(TargetFile.inputBeside(target)));
        if (!stamp.equals(seen)) {
          seen = stamp;
          Comparison found = target == null ? null : compare(target, stamp);
          EventLoop.post(() -> publish(found, onNews));
        }
      }
    } catch (InterruptedException | CancellationException replaced) {
      // A newer job has taken over.
    } catch (RuntimeException bug) {
      // The event loop logs it, where this thread's future would keep it to itself.
      EventLoop.post(
          () -> {
            throw bug;
          });
    }
  }

  private void publish(@Nullable Comparison found, Runnable onNews) {
    if (!task.isCancelled() && (found != null || latest != null)) {
      latest = found;
      news++;
      onNews.run();
    }
  }

  private Comparison compare(Path path, List<Object> stamp) {
    TargetFile target = new TargetFile(path, String.valueOf(path.getFileName()));
    try {
      Optional<Input> input =
          stage.medium() == Stage.Medium.TEXT
              ? target.input(inputs.limits()::open)
              : Optional.empty();
      Loaded read = load(target, stamp, input.orElse(new Input("", inputs.stdin())));
      Grade grade =
          failed && input.isEmpty()
              ? Grade.uncompared(Grade.Result.FAILED, "The program stops with an error.", null)
              : read.grader.grade(inputs.text().analysis(), inputs.limits());
      InkDifference ink = grade.ink();
      return new Comparison(
          target.name(),
          inputs.text(),
          input.map(Input::text).orElse(null),
          grade.withoutInk(),
          "",
          read.ink,
          ink == null ? read.ink : InkLayer.of(ink.missing(), stage),
          ink == null ? null : InkLayer.of(ink.extra(), stage));
    } catch (Refusal unusable) {
      return Comparison.impossible(
          target.name(), inputs.text(), "Linework " + unusable.getMessage() + ".");
    } catch (OutOfMemoryError full) {
      return Comparison.impossible(
          target.name(),
          inputs.text(),
          "There is not enough memory to compare here; use `linework compare`.");
    }
  }

  private Loaded load(TargetFile target, List<Object> stamp, Input input) {
    PreviewLimits limits = inputs.limits();
    GradingRules rules =
        new GradingRules(
            GradingRules.DEFAULT_TOLERANCE, List.of(input), inputs.seed(), MOST_STROKES);
    Loaded read = loaded;
    if (read == null
        || !read.stamp.equals(stamp)
        || !read.rules.equals(rules)
        || !read.limits.equals(limits)) {
      Grader grader = target.load(rules, limits::open, limits);
      InkLayer ink =
          grader instanceof DrawingGrader drawing ? InkLayer.of(drawing.target(), stage) : null;
      read = new Loaded(stamp, rules, limits, grader, ink);
      loaded = read;
    }
    return read;
  }

  /** It changes when the file does. */
  private static Object stampOf(Path path) {
    try {
      return FileStamp.of(path);
    } catch (IOException missing) {
      return path;
    }
  }
}
