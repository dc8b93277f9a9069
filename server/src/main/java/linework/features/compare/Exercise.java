package linework.features.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import linework.base.command.Refusal;
import linework.base.source.Phrases;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.features.compare.Case.Input;
import linework.features.compare.Grade.Result;
import linework.features.compare.TargetFile.Opener;
import linework.features.compare.Verdict.CaseGrade;
import linework.features.compare.ink.Budget;
import linework.features.compare.required.Requirements;
import linework.features.compare.required.Requirements.Attempt;
import linework.run.PreviewLimits;
import linework.run.Run;

/**
 * A target with its cases and requirements, against which any number of programs can be graded.
 *
 * @param checks at least one
 */
public record Exercise(TargetFile target, List<Check> checks, Requirements requirements) {
  /**
   * A case, and what a program should make in it.
   *
   * @param source the file from which the grader was made
   */
  public record Check(Case of, TargetFile source, Grader grader, Returned returned) {
    boolean isForValue() {
      return grader.isEmpty() && returned.value() != null;
    }

    private Check withoutHints(Budget budget) {
      return grader instanceof DrawingGrader drawing
          ? new Check(of, source, drawing.withoutHints(budget), returned)
          : this;
    }
  }

  /**
   * Reads a target and its exercise file, and runs it in each case if it is a program.
   *
   * @param inputs each is a case of its own, after those of the file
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
    return new ExerciseLoader(target, rules, opener, limits).load(inputs, fallback);
  }

  /** The files on which the exercise of a target depends, whether or not they exist. */
  public static List<Path> filesOf(Path target, Opener opener) {
    List<Path> files =
        new ArrayList<>(
            List.of(target, TargetFile.inputBeside(target), TargetFile.exerciseBeside(target)));
    files.addAll(TargetFile.programsBeside(target));
    try {
      files.addAll(ExerciseFile.beside(new TargetFile(target, ""), opener, UTF_8).namedFiles());
    } catch (Refusal mistake) {
      // Loading the exercise reports it.
    }
    return files.stream().distinct().toList();
  }

  /**
   * One case of a program's exercise file, which is read without any target. Empty if there is no
   * such case, or if the file has a mistake, which loading the exercise reports.
   */
  public static Optional<Case> caseOf(Path program, int index, PreviewLimits limits) {
    if (TargetFile.isTarget(program.toString())) {
      return Optional.empty();
    }
    TargetFile beside = new TargetFile(program, "");
    try {
      return ExerciseFile.beside(beside, limits::open, limits.encoding()).entries().stream()
          .skip(index)
          .findFirst()
          .map(
              entry ->
                  entry.read(beside.input(limits::open, limits.encoding()).orElse(Input.NONE)));
    } catch (Refusal mistake) {
      return Optional.empty();
    }
  }

  /** The inputs of the exercise beside a program; none if they cannot be read. */
  static List<Input> inputsOf(Path program, PreviewLimits limits) {
    TargetFile beside = new TargetFile(program, "");
    try {
      Input usual = beside.input(limits::open, limits.encoding()).orElse(Input.NONE);
      List<Input> inputs = new ArrayList<>(List.of(usual));
      ExerciseFile.beside(beside, limits::open, limits.encoding())
          .entries()
          .forEach(entry -> inputs.add(entry.read(usual).input()));
      return inputs;
    } catch (Refusal mistake) {
      return List.of();
    }
  }

  /**
   * This exercise for a caller who only asks what matches: a drawing that differs is neither
   * measured nor described. All its comparisons spend one budget, and fail once that is spent.
   */
  public Exercise withoutHints(Budget budget) {
    return new Exercise(
        target, checks.stream().map(check -> check.withoutHints(budget)).toList(), requirements);
  }

  /** Whether it has only one case, which runs a program as it is written. */
  public boolean isPlain() {
    return checks.size() == 1 && checks.get(0).of.isPlain();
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
    Secrets secrets = new Secrets(this, program.model().source(), limits);
    Run written;
    try {
      written = change.apply(ProgramFault.runOf(program, limits.withholding(secrets)));
    } catch (ProgramFault fault) {
      return inEveryCase(fault.grade());
    }
    List<CaseGrade> grades = new ArrayList<>();
    List<Attempt> attempts = new ArrayList<>();
    Optional<String> mistimed = Optional.empty();
    for (Check check : checks) {
      Grade grade;
      try {
        Run run = check.of.applyTo(written, language);
        grade = explainingSet(grade(check, run), check.of);
        if (grade.result() != Result.FAILED) {
          attempts.add(new Attempt(run, check.isForValue()));
        }
        if (requirements.isTimed() && mistimed.isEmpty() && grade.result() == Result.MATCH) {
          mistimed = Timing.difference(run, check);
        }
      } catch (ProgramFault fault) {
        grade = fault.grade();
      } catch (Refusal lacking) {
        grade =
            Grade.uncompared(
                Result.DIFFERS, asSentence(String.valueOf(lacking.getMessage())), null);
      }
      grades.add(new CaseGrade(check.of, grade));
    }
    boolean mayScore = mistimed.isEmpty() && grades.stream().anyMatch(Exercise::matches);
    return verdictOf(grades, mayScore ? requirements.broken(program, attempts) : mistimed);
  }

  private static Grade grade(Check check, Run run) throws ProgramFault {
    Grade grade = check.grader.grade(run);
    if (grade.result() != Result.MATCH || check.returned.equals(Returned.ANYTHING)) {
      return grade;
    }
    return check.returned.difference(run.record().outcome()).map(grade::spoiledBy).orElse(grade);
  }

  /** A learner may use a variable for something else than the case takes it for. */
  private static Grade explainingSet(Grade grade, Case of) {
    // A name with a space is that of a gram's number, which has only one meaning.
    List<String> variables =
        of.set().keySet().stream()
            .filter(name -> !name.contains(" "))
            .map(name -> "`" + name + "`")
            .toList();
    return grade.result() == Result.MATCH || variables.isEmpty()
        ? grade
        : grade.withHint(
            grade.hint()
                + " This case changes the first number that you store in "
                + Phrases.all(variables)
                + ", and the result must follow that number.");
  }

  private static String asSentence(String clause) {
    return Character.toUpperCase(clause.charAt(0))
        + clause.substring(1)
        + (clause.endsWith("?") ? "" : ".");
  }

  /** Grades what {@link TraceReader} has read, in an exercise that {@link #draws}. */
  public Verdict grade(Scene trace) {
    Check first = checks.get(0);
    return inEveryCase(
        isPlain() && requirements.equals(Requirements.NONE)
            ? ((DrawingGrader) first.grader).grade(trace)
            : Grade.uncompared(
                Result.ERRORS,
                "This exercise has cases or requirements, so it needs the program and not its trace.",
                null));
  }

  /** The verdict on a program whose grade no case can change, such as one that cannot be read. */
  public Verdict inEveryCase(Grade grade) {
    List<CaseGrade> grades = checks.stream().map(check -> new CaseGrade(check.of, grade)).toList();
    return new Verdict(grade, grades, null, pointsOf(grades), maxPoints());
  }

  public double maxPoints() {
    return checks.stream().mapToDouble(check -> check.of.points()).sum();
  }

  /** A broken requirement is told once the first case matches, since it may be why others fail. */
  private Verdict verdictOf(List<CaseGrade> grades, Optional<String> broken) {
    CaseGrade first = grades.get(0);
    Grade overall =
        broken.isPresent() && matches(first)
            ? first.grade().spoiledBy(broken.get())
            : grades.stream()
                .filter(each -> !matches(each))
                .findFirst()
                .map(this::namingItsCase)
                .orElse(first.grade());
    return new Verdict(
        overall,
        grades,
        broken.orElse(null),
        broken.isPresent() ? 0 : pointsOf(grades),
        maxPoints());
  }

  private Grade namingItsCase(CaseGrade failed) {
    Case of = failed.of();
    boolean crashedOnInput =
        failed.grade().result() == Result.FAILED && !of.input().name().isEmpty();
    String hint = failed.grade().hint();
    if (hint.isEmpty() || (isPlain() && !crashedOnInput)) {
      return failed.grade();
    }
    String start =
        of.name().equals(of.input().name())
            ? "With " + of.name()
            : "In the case \"" + of.name() + "\"";
    return failed
        .grade()
        .withHint(start + ", " + Character.toLowerCase(hint.charAt(0)) + hint.substring(1));
  }

  private static boolean matches(CaseGrade graded) {
    return graded.grade().result() == Result.MATCH;
  }

  private static double pointsOf(List<CaseGrade> grades) {
    return grades.stream().filter(Exercise::matches).mapToDouble(each -> each.of().points()).sum();
  }
}
