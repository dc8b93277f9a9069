package linework.app.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import linework.features.compare.Course;
import linework.features.compare.Exercise;
import linework.features.compare.ExerciseFolder;
import linework.features.compare.ProgramName;
import linework.features.compare.Secrets;
import linework.features.compare.TargetFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds the exercise of each program: the one of {@code --target}, the one of its name in {@code
 * --exercises}, or else the one beside it.
 */
final class Targets {
  private final Function<TargetFile, Exercise> loader;
  private final @Nullable Exercise common;
  private final @Nullable String exercises;
  private final Console console;
  private final Map<Path, ExerciseFolder> folders = new HashMap<>();

  /** The exercises of {@code --exercises}, each of which serves many programs. */
  private final Map<Path, Exercise> loaded = new HashMap<>();

  Targets(
      Console console,
      @Nullable String target,
      @Nullable String exercises,
      Function<TargetFile, Exercise> loader) {
    if (target != null && exercises != null) {
      throw Refusal.because(
          "`--target` and `--exercises` both say where the targets are; give one");
    }
    this.console = console;
    this.loader = loader;
    this.exercises = exercises;
    this.common =
        target == null ? null : loader.apply(new TargetFile(console.path(target), target));
    if (exercises != null && serving(console.path(exercises)).targets().isEmpty()) {
      throw Refusal.because(
          exercises + " has no exercises; they are files such as NAME.target.trace");
    }
    if (exercises != null && isHandout(console.path(exercises))) {
      console.note(
          exercises
              + " looks like the pupils' copy, which lacks the hidden cases; for those to count, give your own folder");
    }
  }

  /** A handout has a dev container and no solution. The course has no hidden cases to lack. */
  private boolean isHandout(Path folder) {
    Collection<Path> targets = serving(folder).targets().values();
    return Files.exists(folder.resolve(".devcontainer"))
        && targets.stream()
            .flatMap(target -> TargetFile.programsBeside(target).stream())
            .noneMatch(Files::exists)
        && targets.stream()
            .map(TargetFile::exerciseBeside)
            .anyMatch(cases -> Files.exists(cases) && !Course.has(cases));
  }

  /** The exercise of {@code --target}. */
  Optional<Exercise> common() {
    return Optional.ofNullable(common);
  }

  /** Whether each target stands beside its program. */
  boolean areBeside() {
    return common == null && exercises == null;
  }

  /** Whether the exercises, with their data files, come from {@code --exercises}. */
  boolean areTeachers() {
    return exercises != null;
  }

  /** The folder of {@code --exercises} may lie in the one searched. Its starters are no one's. */
  boolean isTeachers(Path folder) {
    return exercises != null && Secrets.isAmong(folder, List.of(console.path(exercises)));
  }

  /** Whether a file is that of {@code --target}. */
  boolean isCommon(Path file) {
    return common != null
        && file.toAbsolutePath()
            .normalize()
            .equals(common.target().path().toAbsolutePath().normalize());
  }

  /** The exercises for the programs in a folder. */
  ExerciseFolder serving(Path programs) {
    return folders.computeIfAbsent(
        exercises == null ? programs : console.path(exercises), this::read);
  }

  /**
   * A submission's exercise, if there is one for it.
   *
   * @throws Refusal if its target cannot be used
   */
  Optional<Exercise> exerciseFor(Submission submission) {
    return common()
        .or(
            () ->
                submission
                    .programName()
                    .flatMap(serving(submission.path().resolveSibling(""))::targetFor)
                    .map(
                        target ->
                            exercises == null ? beside(target, submission) : teachers(target)));
  }

  /** The exercise of {@code --exercises} that has this name. */
  Exercise teachers(ProgramName name) {
    return teachers(serving(Path.of("")).targetFor(name).orElseThrow());
  }

  private Exercise beside(Path target, Submission submission) {
    Path name = Path.of(submission.name()).resolveSibling(target.getFileName());
    return loader.apply(new TargetFile(target, name.toString()));
  }

  private Exercise teachers(Path target) {
    String folder = Objects.requireNonNull(exercises);
    String name = Path.of(folder).resolve(console.path(folder).relativize(target)).toString();
    return loaded.computeIfAbsent(target, any -> loader.apply(new TargetFile(target, name)));
  }

  private ExerciseFolder read(Path folder) {
    if (Files.isRegularFile(folder)) {
      throw Refusal.because(
          "`--exercises` takes a folder; for one file, use `compare --target " + exercises + "`");
    }
    try {
      return exercises == null ? ExerciseFolder.read(folder) : ExerciseFolder.readBelow(folder);
    } catch (IOException e) {
      throw FileErrors.cannot("read " + (exercises == null ? folder : exercises), e);
    }
  }
}
