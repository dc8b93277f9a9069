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
import linework.compiler.Language;
import linework.drawing.scene.Stage;
import linework.features.compare.Case;
import linework.features.compare.Case.Input;
import linework.features.compare.Exercise;
import linework.features.compare.Grade;
import linework.features.compare.Grade.Result;
import linework.features.compare.GradingRules;
import linework.features.compare.TargetFile;
import linework.features.compare.TraceReader;
import linework.features.compare.Verdict;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/** Grades files one by one. What is wrong with a program is its grade, and stops no other. */
final class Submissions {
  private static final Stage ANY_DRAWING = new Stage(Stage.Medium.LINES);

  private final Console console;
  private final @Nullable Double tolerance;
  private final List<Input> inputs;
  private final @Nullable Exercise common;

  /** With no target, each program has its own beside it. */
  Submissions(
      Console console, @Nullable String target, @Nullable Double tolerance, List<Input> inputs) {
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
  Verdict grade(String name, boolean named) {
    Path path = console.path(name);
    if (Files.notExists(path)) {
      throw FileErrors.cannot("read " + name, new NoSuchFileException(name));
    }
    boolean isTrace = TargetFile.endsIn(path, TargetFile.TRACE);
    Stage stage = isTrace ? ANY_DRAWING : SourceFile.languageOf(name, path).stage();
    Exercise exercise = common != null ? common : load(targetBeside(name, stage));
    if (!exercise.suits(stage)) {
      String mismatch =
          exercise.draws()
              ? " writes text, but the target is a drawing"
              : " draws, but the target is a text";
      if (named) {
        throw Refusal.because(name + mismatch);
      }
      return uncompared(exercise, Result.DIFFERS, "The program" + mismatch + ".");
    }
    try {
      if (isTrace) {
        return gradeTrace(path, exercise);
      }
      Language language = SourceFile.languageOf(name, path);
      return exercise.grade(
          SourceFile.read(name, console).analysis(), language, limitsFor(path), run -> run);
    } catch (IOException | Refusal unreadable) {
      String reason =
          unreadable instanceof Refusal
              ? unreadable.getMessage()
              : "cannot read " + name + ": " + IoErrors.reason(unreadable);
      return uncompared(exercise, Result.ERRORS, "Linework " + reason + ".");
    } catch (OutOfMemoryError full) {
      return uncompared(exercise, Result.FAILED, "There is not enough memory to compare it.");
    }
  }

  private static Verdict uncompared(Exercise exercise, Result result, String hint) {
    return exercise.inEveryCase(Grade.uncompared(result, hint, null));
  }

  private Verdict gradeTrace(Path path, Exercise exercise) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return exercise.grade(TraceReader.read(in, console.encoding(), Integer.MAX_VALUE));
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

  private Exercise load(String name) {
    TargetFile target = new TargetFile(console.path(name), name);
    GradingRules rules = new GradingRules(tolerance, Integer.MAX_VALUE);
    return Exercise.load(
        target,
        inputs,
        Case.plain(0, Input.NONE),
        rules,
        Files::newInputStream,
        limitsFor(target.path()));
  }

  /** As in {@code linework preview}, a program may read in its own folder. */
  private PreviewLimits limitsFor(Path program) {
    Path file = program.toAbsolutePath();
    return PreviewLimits.within(Objects.requireNonNullElse(file.getParent(), file))
        .withEncoding(console.encoding());
  }
}
