package linework.app.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import linework.app.cli.command.GradeReport.Row;
import linework.app.cli.command.Submission.Kind;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.Language;
import linework.drawing.scene.Stage;
import linework.features.cause.CauseSearch;
import linework.features.classroom.Doubt;
import linework.features.classroom.MarkedFile;
import linework.features.compare.Exercise;
import linework.features.compare.Grade;
import linework.features.compare.Grade.Result;
import linework.features.compare.Secrets;
import linework.features.compare.TargetFile;
import linework.features.compare.TraceReader;
import linework.features.compare.Verdict;
import linework.run.PreviewLimits;

/** Grades files one by one. What is wrong with a program is its grade, and stops no other. */
final class Submissions {
  private static final Stage ANY_DRAWING = new Stage(Stage.Medium.LINES);

  private final Console console;
  private final Targets targets;
  private final List<Submission> all;
  private final Function<Path, PreviewLimits> limits;
  private final Consumer<Refusal> problems;

  /** What each graded file earns, or would earn if it counted, by its name. */
  private final Map<String, Double> points = new HashMap<>();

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
          && submission.language().isEmpty()) {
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
      return new Row(name, MarkedFile.absent(exercise).verdict(), null);
    }
    boolean hasStage = submission.isTrace() || submission.language().isPresent();
    if (submission.kind() == Kind.NAMED && hasStage && !exercise.suits(stageOf(submission))) {
      throw Refusal.because(name + " " + MarkedFile.mismatch(exercise));
    }
    try {
      Row row =
          submission.isTrace()
              ? gradeTrace(submission, exercise)
              : gradeProgram(submission, exercise);
      points.put(name, row.verdict().points());
      return submission.latest() == null ? row : outdated(row, submission.latest());
    } catch (OutOfMemoryError full) {
      return new Row(name, MarkedFile.tooLarge(exercise).verdict(), null);
    }
  }

  /** Once all are graded, notes each copy that would earn more than the copy that counts. */
  void noteBetterCopies() {
    for (Submission copy : all) {
      String latest = copy.latest();
      if (latest != null) {
        Doubt.aboutCopy(
                points.getOrDefault(copy.name(), 0.0), latest, points.getOrDefault(latest, 0.0))
            .ifPresent(doubt -> console.note(copy.name() + ": " + doubt));
      }
    }
  }

  private Row gradeProgram(Submission submission, Exercise exercise) {
    String name = submission.name();
    Path besideData = targets.areTeachers() ? exercise.target().path() : submission.path();
    PreviewLimits apart =
        limits.apply(besideData).withholding(real -> Secrets.isAmong(real, othersThan(submission)));
    MarkedFile marked = MarkedFile.of(submission.file(), name, exercise, apart);
    MarkedFile.Text code = marked.code();
    if (code == null) {
      return new Row(name, marked.verdict(), null);
    }
    if (code.badByte() != null) {
      console.note(code.badByte().note(name));
    }
    Verdict verdict = marked.verdict();
    Source source = code.analysis().model().source();
    return new Row(
        name,
        verdict,
        code.lineOf(verdict),
        () ->
            CauseSearch.find(exercise, code.analysis(), code.language(), apart, verdict)
                .map(cause -> new Finding(cause, source)));
  }

  private Row gradeTrace(Submission trace, Exercise exercise) {
    try (InputStream in = MarkedFile.open(trace.file(), exercise)) {
      Verdict verdict = exercise.grade(TraceReader.read(in, console.encoding(), Integer.MAX_VALUE));
      Span place = verdict.grade().place();
      return new Row(trace.name(), verdict, place == null ? null : place.start() + 1);
    } catch (IOException e) {
      return new Row(
          trace.name(), MarkedFile.unreadable(trace.name(), e, exercise).verdict(), null);
    }
  }

  private List<Path> othersThan(Submission program) {
    return all.stream()
        // A shell's `*` names data files too.
        .filter(each -> each.kind() == Kind.FOUND || each.language().isPresent())
        .map(Submission::path)
        .filter(each -> !each.equals(program.path()))
        .toList();
  }

  /** The row of a copy that another replaces. It has no points, so that the column adds up. */
  private static Row outdated(Row row, String latest) {
    Verdict own = row.verdict();
    String remark = " This copy has no points: " + latest + " counts.";
    String hint = (own.grade().hint() + remark).strip();
    return new Row(
        row.file(),
        new Verdict(own.grade().withHint(hint), own.cases(), own.brokenRequirement(), 0, 0),
        row.line(),
        () -> row.search().get().map(found -> found.remarking(remark)));
  }

  private static Stage stageOf(Submission submission) {
    return submission.language().map(Language::stage).orElse(ANY_DRAWING);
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
    String target =
        submission.programName().orElseThrow().stem()
            + TargetFile.savedBeside(Path.of(""), stageOf(submission));
    return Refusal.because(
        name + " has no target; put " + target + " beside it, or give `--target FILE`");
  }

  /** The row for what belongs to no exercise. */
  private static Row ungraded(String name, String hint) {
    Grade grade = Grade.uncompared(Result.ERRORS, hint, null);
    return new Row(name, new Verdict(grade, List.of(), null, 0, 0), null);
  }
}
