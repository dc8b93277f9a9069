package linework.features.preview.session;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import linework.base.command.Refusal;
import linework.base.files.FilePoller;
import linework.base.files.FileStamp;
import linework.drawing.scene.Stage;
import linework.features.compare.Case;
import linework.features.compare.Case.Input;
import linework.features.compare.DrawingGrader;
import linework.features.compare.Exercise;
import linework.features.compare.Grade;
import linework.features.compare.GradingRules;
import linework.features.compare.TargetFile;
import linework.features.compare.ink.InkDifference;
import linework.features.preview.picture.InkLayer;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/**
 * Compares a text with the target beside its file, and again whenever that target changes. It runs
 * the program once more, as {@code linework compare} does, so that the two always agree.
 */
final class TargetFollower {
  /** It looks even while there is no target, since one may be saved or copied there at any time. */
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(300);

  /** With more, the two drawings and their differences could fill the server's heap. */
  private static final int MOST_STROKES = 1 << 20;

  private final Runnable onNews;
  private final Job<Question, Comparison> job = new Job<>(this::publish);

  /** Kept for the next job, so that a keystroke does not read the target again. */
  private volatile @Nullable Loaded loaded;

  // These belong to the event loop.
  private @Nullable FilePoller poller;
  private @Nullable Submission submission;
  private @Nullable OnDisk onDisk;
  private @Nullable Comparison latest;
  private int news;

  /**
   * What is compared.
   *
   * @param failed whether the live run ended in an error, which a second might take as long to
   *     reach
   */
  private record Submission(LiveRun.Inputs inputs, boolean failed) {
    Stage stage() {
      return inputs.text().language().stage();
    }
  }

  /** A target, with stamps that change when it or its input does. */
  private record OnDisk(Path path, List<Object> stamps) {
    static Optional<OnDisk> beside(Path file, Stage stage) {
      return TargetFile.beside(file, stage)
          .map(
              path ->
                  new OnDisk(path, List.of(stampOf(path), stampOf(TargetFile.inputBeside(path)))));
    }
  }

  private record Question(Submission submission, OnDisk onDisk) {}

  private record Loaded(
      OnDisk onDisk,
      Case fallback,
      PreviewLimits limits,
      Exercise exercise,
      @Nullable InkLayer ink) {}

  TargetFollower(Runnable onNews) {
    this.onNews = onNews;
  }

  /** Has a text compared. Until that is done, the comparison before it stays the latest. */
  void compare(Path file, LiveRun.Inputs inputs, boolean failed) {
    Submission before = submission;
    if (before != null && before.inputs.equals(inputs)) {
      return;
    }
    Submission next = new Submission(inputs, failed);
    Stage stage = next.stage();
    if (before == null || !before.stage().equals(stage)) {
      stop();
      poller =
          new FilePoller(
              LOOK_INTERVAL,
              () -> OnDisk.beside(file, stage),
              found -> EventLoop.post(() -> see(found.orElse(null), stage)));
    }
    submission = next;
    see(onDisk, stage);
  }

  /** Null where there is no target. */
  @Nullable Comparison latest() {
    return latest;
  }

  /** A number that changes whenever {@link #latest} does. */
  int news() {
    return news;
  }

  /** Stops looking and comparing, and lets the memory go. */
  void stop() {
    if (poller != null) {
      poller.close();
    }
    job.stop();
    submission = null;
    onDisk = null;
    loaded = null;
    latest = null;
    news = 0;
  }

  /** A poller that has been closed may still report once, for another stage or for no text. */
  private void see(@Nullable OnDisk found, Stage stage) {
    if (submission == null || !submission.stage().equals(stage)) {
      return;
    }
    onDisk = found;
    if (found == null) {
      job.stop();
      publish();
    } else {
      Question question = new Question(submission, found);
      job.want(question, () -> Optional.of(answer(question)));
    }
  }

  private void publish() {
    Comparison found = job.result().orElse(null);
    if (found != null || latest != null) {
      latest = found;
      news++;
      onNews.run();
    }
  }

  private Comparison answer(Question question) {
    LiveRun.Inputs inputs = question.submission.inputs;
    Stage stage = question.submission.stage();
    Path path = question.onDisk.path;
    TargetFile target = new TargetFile(path, String.valueOf(path.getFileName()));
    try {
      Loaded read = load(target, question);
      Input input = read.exercise.checks().get(0).of().input();
      boolean fromFile = stage.medium() == Stage.Medium.TEXT && !input.name().isEmpty();
      VersionedText text = inputs.text();
      Grade grade =
          question.submission.failed && !fromFile
              ? Grade.uncompared(Grade.Result.FAILED, "The program stops with an error.", null)
              : read.exercise
                  .grade(text.analysis(), text.language(), inputs.limits(), inputs::applyTo)
                  .grade();
      InkDifference ink = grade.ink();
      return new Comparison(
          target.name(),
          inputs.text(),
          fromFile ? input.text() : null,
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

  private Loaded load(TargetFile target, Question question) {
    LiveRun.Inputs inputs = question.submission.inputs;
    PreviewLimits limits = inputs.limits();
    Case fallback = Case.plain(inputs.seed(), new Input("", inputs.stdin()));
    Loaded read = loaded;
    if (read == null
        || !read.onDisk.equals(question.onDisk)
        || !read.fallback.equals(fallback)
        || !read.limits.equals(limits)) {
      GradingRules rules = new GradingRules(null, MOST_STROKES);
      Exercise exercise = Exercise.load(target, List.of(), fallback, rules, limits::open, limits);
      InkLayer ink =
          exercise.checks().get(0).grader() instanceof DrawingGrader drawing
              ? InkLayer.of(drawing, question.submission.stage())
              : null;
      read = new Loaded(question.onDisk, fallback, limits, exercise, ink);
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
