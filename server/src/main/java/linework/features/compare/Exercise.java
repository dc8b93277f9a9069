package linework.features.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import linework.base.command.Refusal;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.features.compare.Case.Input;
import linework.features.compare.Grade.Result;
import linework.features.compare.TargetFile.Opener;
import linework.features.compare.Verdict.CaseGrade;
import linework.run.PreviewLimits;
import linework.run.Run;

/**
 * A target with its cases, against which any number of programs can be graded.
 *
 * @param checks at least one
 */
public record Exercise(TargetFile target, List<Check> checks) {
  /** A case, and what a program should make in it. */
  public record Check(Case of, Grader grader) {}

  /**
   * Reads a target, and runs it in each case if it is a program.
   *
   * @param inputs each is a case of its own
   * @param fallback the seed and the input that count where no file gives them
   * @throws Refusal if it cannot be used
   */
  public static Exercise load(
      TargetFile target,
      List<Input> inputs,
      Case fallback,
      GradingRules rules,
      Opener opener,
      PreviewLimits limits) {
    if (inputs.size() > 1 && !target.isProgram()) {
      throw target.unusable(
          "one file cannot say what is right for each of "
              + inputs.size()
              + " inputs; give each input its own target, as cases in "
              + TargetFile.exerciseBeside(target.path()).getFileName());
    }
    List<Input> all =
        inputs.isEmpty()
            ? List.of(target.input(opener, limits.encoding()).orElse(fallback.input()))
            : inputs;
    List<Check> checks = new ArrayList<>();
    for (Input input : all) {
      Case each = Case.plain(fallback.seed(), input);
      checks.add(new Check(each, target.load(each, rules, opener, limits)));
    }
    Exercise exercise = new Exercise(target, checks);
    if (checks.stream().allMatch(check -> check.grader.isEmpty())) {
      throw target.unusable(exercise.draws() ? "it draws nothing" : "it writes nothing");
    }
    return exercise;
  }

  /** The files on which the exercise of a target depends, whether or not they exist. */
  public static List<Path> filesOf(Path target, Opener opener) {
    return List.of(target, TargetFile.inputBeside(target), TargetFile.exerciseBeside(target));
  }

  public boolean draws() {
    return checks.get(0).grader instanceof DrawingGrader;
  }

  /** Whether programs on this stage make the kind of thing that the target is. */
  public boolean suits(Stage stage) {
    return checks.get(0).grader.suits(stage);
  }

  /**
   * Runs a program that suits it, once for each case. An interrupt ends that with a {@code
   * CancellationException}.
   *
   * @param change made to the program's run before each case's own changes
   */
  public Verdict grade(
      Analysis program, Language language, PreviewLimits limits, UnaryOperator<Run> change) {
    Run written;
    try {
      written = change.apply(ProgramFault.runOf(program, limits));
    } catch (ProgramFault fault) {
      return inEveryCase(fault.grade());
    }
    List<CaseGrade> grades = new ArrayList<>();
    for (Check check : checks) {
      Grade grade;
      try {
        grade = check.grader.grade(check.of.applyTo(written, language));
      } catch (ProgramFault fault) {
        grade = fault.grade();
      }
      grades.add(new CaseGrade(check.of, grade));
    }
    return verdictOf(grades);
  }

  /** Grades what {@link TraceReader} has read, in an exercise that {@link #draws}. */
  public Verdict grade(Scene trace) {
    return inEveryCase(((DrawingGrader) checks.get(0).grader).grade(trace));
  }

  /** The verdict on a program whose grade no case can change, such as one that cannot be read. */
  public Verdict inEveryCase(Grade grade) {
    List<CaseGrade> grades = checks.stream().map(check -> new CaseGrade(check.of, grade)).toList();
    return new Verdict(grade, grades, pointsOf(grades), maxPoints());
  }

  public double maxPoints() {
    return checks.stream().mapToDouble(check -> check.of.points()).sum();
  }

  private Verdict verdictOf(List<CaseGrade> grades) {
    Grade overall =
        grades.stream()
            .filter(each -> each.grade().result() != Result.MATCH)
            .findFirst()
            .map(failed -> grades.size() == 1 ? failed.grade() : namingItsCase(failed))
            .orElse(grades.get(0).grade());
    return new Verdict(overall, grades, pointsOf(grades), maxPoints());
  }

  private static Grade namingItsCase(CaseGrade failed) {
    String hint = failed.grade().hint();
    return failed
        .grade()
        .withHint(
            "With "
                + failed.of().name()
                + ", "
                + Character.toLowerCase(hint.charAt(0))
                + hint.substring(1));
  }

  private static double pointsOf(List<CaseGrade> grades) {
    return grades.stream()
        .filter(each -> each.grade().result() == Result.MATCH)
        .mapToDouble(each -> each.of().points())
        .sum();
  }
}
