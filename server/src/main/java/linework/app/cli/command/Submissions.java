package linework.app.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import linework.app.cli.command.GradeReport.Row;
import linework.app.cli.command.Submission.Kind;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import linework.base.source.IoErrors;
import linework.base.source.Span;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.drawing.scene.Stage;
import linework.features.compare.Exercise;
import linework.features.compare.Grade;
import linework.features.compare.Grade.Result;
import linework.features.compare.ProgramName;
import linework.features.compare.Secrets;
import linework.features.compare.TargetFile;
import linework.features.compare.TraceReader;
import linework.features.compare.Verdict;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/** Grades files one by one. What is wrong with a program is its grade, and stops no other. */
final class Submissions {
  private static final Stage ANY_DRAWING = new Stage(Stage.Medium.LINES);

  private final Console console;
  private final Targets targets;
  private final List<Submission> all;
  private final Function<Path, PreviewLimits> limits;
  private final Consumer<Refusal> problems;

  Submissions(
      Console console,
      Targets targets,
      List<Submission> all,
      Function<Path, PreviewLimits> limits,
      Consumer<Refusal> problems) {
    this.console = console;
    this.targets = targets;
    this.all = all;
    this.limits = limits;
    this.problems = problems;
  }

  /**
   * Grades a program or a trace.
   *
   * @throws Refusal if its target cannot be used, or the user named what cannot be graded
   */
  Row grade(Submission submission) {
    String name = submission.name();
    if (submission.kind() == Kind.NAMED) {
      if (Files.notExists(submission.path())) {
        throw FileErrors.cannot("read " + name, new NoSuchFileException(name));
      }
      if (submission.programName().isEmpty()
          && !submission.isTrace()
          && namedLanguage(submission) == null) {
        throw SourceFile.unknownLanguage(name);
      }
    }
    if (Files.isDirectory(submission.path()) && submission.kind() == Kind.FOUND) {
      return ungraded(name, "It is a link to a folder; to grade what is there, name the link.");
    }
    Exercise exercise = targets.exerciseFor(submission).orElse(null);
    if (exercise == null) {
      if (submission.kind() == Kind.NAMED) {
        throw noTarget(submission);
      }
      if (targets.areBeside()) {
        problems.accept(noTarget(submission));
      }
      return ungraded(name, "No exercise has this name.");
    }
    if (submission.kind() == Kind.ABSENT) {
      return uncompared(name, exercise, Result.ABSENT, "There is no program for this exercise.");
    }
    try {
      return grade(submission, exercise);
    } catch (IOException unreadable) {
      String hint = "Linework cannot read " + name + ": " + IoErrors.reason(unreadable) + ".";
      return uncompared(name, exercise, Result.ERRORS, hint);
    } catch (OutOfMemoryError full) {
      return uncompared(name, exercise, Result.FAILED, "There is not enough memory to compare it.");
    }
  }

  private Row grade(Submission submission, Exercise exercise) throws IOException {
    String name = submission.name();
    Path path = submission.path();
    submission.requireOrdinaryFile();
    if (linksToATarget(path, exercise)) {
      throw new IOException("it is a link to a target");
    }
    Language language = submission.isTrace() ? null : languageOf(submission, exercise);
    if (!exercise.suits(language == null ? ANY_DRAWING : language.stage())) {
      String mismatch =
          exercise.draws()
              ? " writes text, but the target is a drawing"
              : " draws, but the target is a text";
      if (submission.kind() == Kind.NAMED) {
        throw Refusal.because(name + mismatch);
      }
      return uncompared(name, exercise, Result.DIFFERS, "The program" + mismatch + ".");
    }
    if (language == null) {
      try (InputStream in = Files.newInputStream(path)) {
        Verdict verdict =
            exercise.grade(TraceReader.read(in, console.encoding(), Integer.MAX_VALUE));
        Span place = verdict.grade().place();
        return new Row(name, verdict, place == null ? null : place.start() + 1);
      }
    }
    SourceFile file = SourceFile.read(name, path, language, console);
    List<Path> others =
        all.stream()
            // A shell's `*` names data files too.
            .filter(each -> each.kind() == Kind.FOUND || namedLanguage(each) != null)
            .map(Submission::path)
            .filter(each -> !each.equals(path))
            .toList();
    Path besideData = targets.areTeachers() ? exercise.target().path() : path;
    PreviewLimits apart =
        limits.apply(besideData).withholding(real -> Secrets.isAmong(real, others));
    Verdict verdict = exercise.grade(file.analysis(), language, apart, run -> run);
    Span place = verdict.grade().place();
    return new Row(name, verdict, place == null ? null : file.source().lineNumber(place.start()));
  }

  private Language languageOf(Submission submission, Exercise exercise) throws IOException {
    Language named = namedLanguage(submission);
    return named != null
        ? named
        : ProgramName.likeliestLanguage(submission.text(console.encoding()), exercise);
  }

  private static @Nullable Language namedLanguage(Submission submission) {
    return submission
        .programName()
        .map(ProgramName::language)
        .or(() -> Languages.ofFile(submission.name()))
        .orElse(null);
  }

  /** A target may be graded under its own name, and may itself be a symbolic link to a solution. */
  private static boolean linksToATarget(Path program, Exercise exercise) throws IOException {
    List<Path> keys = new ArrayList<>(TargetFile.programsBeside(exercise.target().path()));
    exercise.checks().forEach(check -> keys.add(check.source().path()));
    for (Path key : keys) {
      if (Secrets.isAmong(program, List.of(key))
          && !Targets.absolute(program).equals(Targets.absolute(key))
          && (Files.isSymbolicLink(program) || !program.toRealPath().equals(key.toRealPath()))) {
        return true;
      }
    }
    return false;
  }

  private Refusal noTarget(Submission submission) {
    String name = submission.name();
    if (TargetFile.isTarget(name)) {
      return Refusal.because(
          name + " is itself a target; name the program, or give `--target FILE`");
    }
    if (!targets.areBeside()) {
      return Refusal.because(name + " has the name of no exercise in the folder of `--exercises`");
    }
    Language language = namedLanguage(submission);
    String target =
        submission.programName().orElseThrow().stem()
            + TargetFile.savedBeside(
                Path.of(""), language == null ? ANY_DRAWING : language.stage());
    return Refusal.because(
        name + " has no target; put " + target + " beside it, or give `--target FILE`");
  }

  private static Row uncompared(String name, Exercise exercise, Result result, String hint) {
    return new Row(name, exercise.inEveryCase(Grade.uncompared(result, hint, null)), null);
  }

  /** The row for what belongs to no exercise. */
  private static Row ungraded(String name, String hint) {
    Grade grade = Grade.uncompared(Result.ERRORS, hint, null);
    return new Row(name, new Verdict(grade, List.of(), null, 0, 0), null);
  }
}
