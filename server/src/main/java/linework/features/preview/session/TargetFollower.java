package linework.features.preview.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import linework.base.files.FilePoller;
import linework.drawing.scene.Stage;
import linework.features.compare.Grade;
import linework.features.compare.TargetFile;
import linework.features.preview.session.TargetComparer.Question;
import linework.features.preview.session.TargetComparer.Submission;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/**
 * Has a {@link TargetComparer} compare a text with the target beside its file, and again whenever a
 * file of that exercise changes. A change to the program's input file is news too. It belongs to
 * the event loop.
 */
final class TargetFollower {
  /** The disk is polled even while there is no target, since one may be put there at any time. */
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(300);

  private final Runnable onNews;
  private final TargetComparer comparer = new TargetComparer();
  private final Job<Question, List<Comparison>> job = new Job<>(this::publish);
  private final Job<Question, OfferedFix> fixSearch = new Job<>(this::publishFix);
  private @Nullable FilePoller poller;
  private @Nullable Submission submission;
  private @Nullable ExerciseStamp onDisk;
  private Optional<Object> inputStamp = Optional.empty();
  private List<Comparison> latest = List.of();
  private int news;

  /** What one look at the disk found. */
  private record Look(Optional<ExerciseStamp> exercise, Optional<Object> input) {
    static Look beside(Path program, Stage stage, PreviewLimits limits) {
      return new Look(
          ExerciseStamp.beside(program, stage, limits),
          Optional.of(TargetFile.inputBeside(program))
              .filter(Files::exists)
              .map(ExerciseStamp::ofFile));
    }
  }

  TargetFollower(Runnable onNews) {
    this.onNews = onNews;
  }

  /** Has a text compared. Until that is done, the comparison before it stays the latest. */
  void compare(Path file, LiveRun.Inputs inputs, boolean failed) {
    Submission before = submission;
    if (before != null && before.inputs().equals(inputs)) {
      return;
    }
    Submission next = new Submission(inputs, failed);
    Stage stage = next.stage();
    if (before == null
        || !before.stage().equals(stage)
        || !before.inputs().limits().equals(inputs.limits())) {
      stop();
      poller =
          new FilePoller(
              LOOK_INTERVAL,
              () -> Look.beside(file, stage, inputs.limits()),
              found -> EventLoop.post(() -> see(found, stage)));
    }
    submission = next;
    ask(next);
  }

  /** Searches for the edit that mends this text, if the latest comparison found it wrong. */
  void searchForFix(VersionedText text) {
    Question question =
        job.key()
            .filter(asked -> job.isDone() && asked.submission().inputs().areOf(text))
            .orElse(null);
    Comparison.Overview overview = latest.isEmpty() ? null : latest.get(0).overview();
    if (question != null
        && overview != null
        && overview.verdict().grade().result() != Grade.Result.MATCH) {
      fixSearch.want(question, Job.orNothing(() -> comparer.findFix(question, overview.verdict())));
    }
  }

  /**
   * Stops a search that is about an earlier text, so that it takes no time from the new picture.
   */
  void edited(VersionedText text) {
    if (fixSearch.key().filter(asked -> !asked.submission().inputs().areOf(text)).isPresent()) {
      fixSearch.stop();
    }
  }

  /**
   * The latest comparison for a case, or null where there is no target.
   *
   * @param caseIndex null for the program as it is written, which gets the first case
   */
  @Nullable Comparison latest(@Nullable Integer caseIndex) {
    if (caseIndex != null && caseIndex < latest.size()) {
      return latest.get(caseIndex);
    }
    Comparison first = latest.isEmpty() ? null : latest.get(0);
    return first == null
            || first.overview() == null
            || first.overview().verdict().cases().get(0).of().changes().isEmpty()
        ? first
        : first.withoutInk();
  }

  /** A number that changes whenever {@link #latest} or the input file does. */
  int news() {
    return news;
  }

  /** Stops looking and comparing, and lets the memory go. */
  void stop() {
    if (poller != null) {
      poller.close();
    }
    job.stop();
    fixSearch.stop();
    submission = null;
    onDisk = null;
    comparer.forget();
    latest = List.of();
    news = 0;
  }

  /** A poller that has been closed may still report once, for another stage or for no text. */
  private void see(Look found, Stage stage) {
    if (submission == null || !submission.stage().equals(stage)) {
      return;
    }
    onDisk = found.exercise.orElse(null);
    ask(submission);
    if (!found.input.equals(inputStamp)) {
      inputStamp = found.input;
      announce();
    }
  }

  private void ask(Submission asked) {
    ExerciseStamp found = onDisk;
    if (found == null || !fixSearch.isFor(new Question(asked, found))) {
      fixSearch.stop();
    }
    if (found == null) {
      job.stop();
      publish();
    } else {
      Question question = new Question(asked, found);
      job.want(question, () -> Optional.of(comparer.compare(question)));
    }
  }

  private void publish() {
    List<Comparison> found = job.result().orElse(List.of());
    if (!found.isEmpty() || !latest.isEmpty()) {
      latest = found;
      announce();
    }
  }

  private void publishFix() {
    fixSearch
        .result()
        .ifPresent(
            fix -> {
              latest = latest.stream().map(comparison -> comparison.with(fix)).toList();
              announce();
            });
  }

  private void announce() {
    news++;
    onNews.run();
  }
}
