package linework.app.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import linework.base.source.IoErrors;
import linework.drawing.scene.Stage;
import linework.features.compare.DrawingGrader;
import linework.features.compare.Grade;
import linework.features.compare.Grade.Result;
import linework.features.compare.Grader;
import linework.features.compare.GradingRules;
import linework.features.compare.GradingRules.Input;
import linework.features.compare.TargetFile;
import linework.features.compare.TraceReader;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/** Grades files one by one. What is wrong with a program is its grade, and stops no other. */
final class Submissions {
  private static final Stage ANY_DRAWING = new Stage(Stage.Medium.LINES);

  private final Console console;
  private final double tolerance;
  private final List<Input> inputs;
  private final @Nullable Grader common;

  /** With no target, each program has its own beside it. */
  Submissions(Console console, @Nullable String target, double tolerance, List<Input> inputs) {
    this.console = console;
    this.tolerance = tolerance;
    this.inputs = inputs;
    this.common = target == null ? null : load(target);
  }

  /**
   * Grades a program or a trace.
   *
   * @param named whether the user named the file, where otherwise it was found in a folder
   * @throws Refusal if it is no program, or has no target that can be used
   */
  Grade grade(String name, boolean named) {
    Path path = console.path(name);
    if (Files.notExists(path)) {
      throw FileErrors.cannot("read " + name, new NoSuchFileException(name));
    }
    boolean isTrace = TargetFile.endsIn(path, TargetFile.TRACE);
    Stage stage = isTrace ? ANY_DRAWING : SourceFile.languageOf(name, path).stage();
    Grader grader = common != null ? common : load(targetBeside(name, stage));
    if (!grader.suits(stage)) {
      String mismatch =
          grader instanceof DrawingGrader
              ? " writes text, but the target is a drawing"
              : " draws, but the target is a text";
      if (named) {
        throw Refusal.because(name + mismatch);
      }
      return Grade.uncompared(Result.DIFFERS, "The program" + mismatch + ".", null);
    }
    try {
      return isTrace
          ? gradeTrace(path, (DrawingGrader) grader)
          : grader.grade(SourceFile.read(name, console).analysis(), limitsFor(path), run -> run);
    } catch (IOException | Refusal unreadable) {
      String reason =
          unreadable instanceof Refusal
              ? unreadable.getMessage()
              : "cannot read " + name + ": " + IoErrors.reason(unreadable);
      return Grade.uncompared(Result.ERRORS, "Linework " + reason + ".", null);
    } catch (OutOfMemoryError full) {
      return Grade.uncompared(Result.FAILED, "There is not enough memory to compare it.", null);
    }
  }

  private Grade gradeTrace(Path path, DrawingGrader grader) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return grader.grade(TraceReader.read(in, console.encoding(), Integer.MAX_VALUE));
    }
  }

  private String targetBeside(String name, Stage stage) {
    Path path = console.path(name);
    Path target =
        TargetFile.beside(path, stage)
            .orElseThrow(
                () ->
                    Refusal.because(
                        name
                            + (TargetFile.isTarget(name)
                                ? " is itself a target; name the program, or give `--target FILE`"
                                : " has no target; put "
                                    + TargetFile.savedBeside(path, stage).getFileName()
                                    + " beside it, or give `--target FILE`")));
    return Path.of(name).resolveSibling(String.valueOf(target.getFileName())).toString();
  }

  private Grader load(String name) {
    TargetFile target = new TargetFile(console.path(name), name);
    List<Input> all =
        inputs.isEmpty()
            ? List.of(
                target.input(Files::newInputStream, console.encoding()).orElse(new Input("", "")))
            : inputs;
    GradingRules rules = new GradingRules(tolerance, all, 0, Integer.MAX_VALUE);
    return target.load(rules, Files::newInputStream, limitsFor(target.path()));
  }

  /** As in {@code linework preview}, a program may read in its own folder. */
  private PreviewLimits limitsFor(Path program) {
    Path file = program.toAbsolutePath();
    return PreviewLimits.within(Objects.requireNonNullElse(file.getParent(), file))
        .withEncoding(console.encoding());
  }
}
