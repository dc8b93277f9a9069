package linework.features.preview.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import linework.base.command.Refusal;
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
 * Compares a text with its exercise, on the thread of a job. It runs the program once more for each
 * case, as {@code linework compare} does, so that the two always agree.
 */
final class TargetComparer {
  /** Kept for the next job, so that a keystroke does not read the target again. */
  private volatile @Nullable Loaded loaded;

  /**
   * What is compared.
   *
   * @param failed whether the live run ended in an error. A second run might take as long to fail.
   */
  record Submission(LiveRun.Inputs inputs, boolean failed) {
    Stage stage() {
      return inputs.text().language().stage();
    }
  }

  record Question(Submission submission, ExerciseStamp onDisk) {}

  private record Loaded(
      ExerciseStamp onDisk,
      Case fallback,
      PreviewLimits limits,
      Exercise exercise,
      List<Optional<InkLayer>> inks) {}

  /** A comparison for each case, or one that says why there is none. */
  List<Comparison> compare(Question question) {
    VersionedText text = question.submission.inputs.text();
    Path path = question.onDisk.target();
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

  /** Searches for a fix, unless the exercise that was read last is not that of the question. */
  Optional<OfferedFix> findFix(Question question, Verdict verdict) {
    VersionedText text = question.submission.inputs.text();
    return Optional.ofNullable(loaded)
        .filter(read -> read.onDisk.equals(question.onDisk))
        .flatMap(read -> OfferedFix.find(text, read.exercise, read.limits, verdict));
  }

  /** Lets the exercise's memory go. */
  void forget() {
    loaded = null;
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
            isSolved ? NextExercise.after(read.onDisk.program()).orElse(null) : null);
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
}
