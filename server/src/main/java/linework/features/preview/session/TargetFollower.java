package linework.features.preview.session;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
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
import linework.features.compare.TargetFile;
import linework.features.compare.Verdict;
import linework.features.compare.ink.InkDifference;
import linework.features.preview.picture.InkLayer;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/**
 * Compares a text with the target beside its file, and again whenever a file of that exercise
 * changes. It runs the program once more for each case, as {@code linework compare} does, so that
 * the two always agree.
 */
final class TargetFollower {
  /** It looks even while there is no target, since one may be saved or copied there at any time. */
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(300);

  private final Runnable onNews;
  private final Job<Question, List<Comparison>> job = new Job<>(this::publish);
  private final Job<Question, OfferedFix> fixSearch = new Job<>(this::publishFix);

  /** Kept for the next job, so that a keystroke does not read the target again. */
  private volatile @Nullable Loaded loaded;

  // These belong to the event loop.
  private @Nullable FilePoller poller;
  private @Nullable Submission submission;
  private @Nullable OnDisk onDisk;
  private List<Comparison> latest = List.of();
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

  /** A target, with stamps that change when any file of its exercise does. */
  private record OnDisk(Path program, Path path, List<Object> stamps) {
    static Optional<OnDisk> beside(Path file, Stage stage, PreviewLimits limits) {
      return TargetFile.beside(file, stage)
          .map(
              path ->
                  new OnDisk(
                      file,
                      path,
                      Exercise.filesOf(path, limits::open).stream()
                          .map(TargetFollower::stampOf)
                          .toList()));
    }
  }

  private record Question(Submission submission, OnDisk onDisk) {}

  private record Loaded(
      OnDisk onDisk,
      Case fallback,
      PreviewLimits limits,
      Exercise exercise,
      List<Optional<InkLayer>> inks) {}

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
    if (before == null
        || !before.stage().equals(stage)
        || !before.inputs.limits().equals(inputs.limits())) {
      stop();
      poller =
          new FilePoller(
              LOOK_INTERVAL,
              () -> OnDisk.beside(file, stage, inputs.limits()),
              found -> EventLoop.post(() -> see(found.orElse(null), stage)));
    }
    submission = next;
    see(onDisk, stage);
  }

  /** Searches for the edit that mends this text, if the latest comparison found it wrong. */
  void searchForFix(VersionedText text) {
    Question question =
        job.key().filter(asked -> job.isDone() && asked.submission.inputs.areOf(text)).orElse(null);
    Comparison.Overview overview = latest.isEmpty() ? null : latest.get(0).overview();
    Loaded read = loaded;
    if (question != null
        && overview != null
        && read != null
        && read.onDisk.equals(question.onDisk)
        && overview.verdict().grade().result() != Grade.Result.MATCH) {
      fixSearch.want(
          question,
          () ->
              ViewerJobs.orNothing(
                  () -> OfferedFix.find(text, read.exercise, read.limits, overview.verdict())));
    }
  }

  /**
   * Stops a search that is about an earlier text, so that it takes no time from the new picture.
   */
  void edited(VersionedText text) {
    if (fixSearch.key().filter(asked -> !asked.submission.inputs.areOf(text)).isPresent()) {
      fixSearch.stop();
    }
  }

  /**
   * Null where there is no target.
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
    fixSearch.stop();
    submission = null;
    onDisk = null;
    loaded = null;
    latest = List.of();
    news = 0;
  }

  /** A poller that has been closed may still report once, for another stage or for no text. */
  private void see(@Nullable OnDisk found, Stage stage) {
    if (submission == null || !submission.stage().equals(stage)) {
      return;
    }
    onDisk = found;
    if (found == null || !fixSearch.isFor(new Question(submission, found))) {
      fixSearch.stop();
    }
    if (found == null) {
      job.stop();
      publish();
    } else {
      Question question = new Question(submission, found);
      job.want(question, () -> Optional.of(answer(question)));
    }
  }

  private void publish() {
    List<Comparison> found = job.result().orElse(List.of());
    if (!found.isEmpty() || !latest.isEmpty()) {
      latest = found;
      news++;
      onNews.run();
    }
  }

  private void publishFix() {
    fixSearch
        .result()
        .ifPresent(
            fix -> {
              latest = latest.stream().map(comparison -> comparison.with(fix)).toList();
              news++;
              onNews.run();
            });
  }

  /** A comparison for each case, or one that says why there is none. */
  private List<Comparison> answer(Question question) {
    VersionedText text = question.submission.inputs.text();
    Path path = question.onDisk.path;
    TargetFile target = new TargetFile(path, String.valueOf(path.getFileName()));
    try {
      return compareCases(load(target, question), question.submission);
    } catch (Refusal unusable) {
      String problem = "Linework " + unusable.getMessage() + ".";
      String cases = String.valueOf(TargetFile.exerciseBeside(path).getFileName());
      return List.of(
          Comparison.impossible(
              problem.contains(cases + ":") ? cases : target.name(), text, problem));
    } catch (OutOfMemoryError full) {
      return List.of(
          Comparison.impossible(
              target.name(),
              text,
              "There is not enough memory to compare here; use `linework compare`."));
    }
  }

  private static List<Comparison> compareCases(Loaded read, Submission submission) {
    LiveRun.Inputs inputs = submission.inputs;
    VersionedText text = inputs.text();
    Stage stage = submission.stage();
    Exercise exercise = read.exercise;
    Verdict verdict =
        submission.failed
                && exercise.isPlain()
                && filedInput(exercise.checks().get(0).of(), stage) == null
            ? exercise.inEveryCase(
                Grade.uncompared(Grade.Result.FAILED, "The program stops with an error.", null))
            : exercise.grade(text.analysis(), text.language(), inputs.limits(), inputs::applyTo);
    boolean isSolved = verdict.grade().result() == Grade.Result.MATCH;
    Comparison.Overview overview =
        new Comparison.Overview(
            verdict.withoutInk(),
            exercise.isPlain(),
            isSolved ? NextExercise.after(read.onDisk.program).orElse(null) : null);
    List<Comparison> comparisons = new ArrayList<>();
    for (Verdict.CaseGrade graded : verdict.cases()) {
      InkLayer target = read.inks.get(comparisons.size()).orElse(null);
      InkDifference ink = graded.grade().ink();
      comparisons.add(
          new Comparison(
              exercise.target().name(),
              text,
              filedInput(graded.of(), stage),
              overview,
              graded.grade().withoutInk(),
              "",
              target,
              ink == null ? target : InkLayer.of(ink.missing(), stage),
              ink == null ? null : InkLayer.of(ink.extra(), stage),
              null));
    }
    return comparisons;
  }

  /** What a text program reads in a case, if that comes from a file. */
  private static @Nullable String filedInput(Case of, Stage stage) {
    Input input = of.input();
    return stage.medium() == Stage.Medium.TEXT && !input.name().isEmpty() ? input.text() : null;
  }

  private static Optional<InkLayer> inkOf(Exercise.Check check, Stage stage) {
    return check.grader() instanceof DrawingGrader drawing
        ? Optional.of(InkLayer.of(drawing, stage))
        : Optional.empty();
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
      Exercise exercise =
          Exercise.load(target, List.of(), fallback, Comparison.RULES, limits::open, limits);
      List<Optional<InkLayer>> inks =
          exercise.checks().stream()
              .map(check -> inkOf(check, question.submission.stage()))
              .toList();
      read = new Loaded(question.onDisk, fallback, limits, exercise, inks);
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
