package linework.features.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import linework.base.command.Refusal;
import linework.base.files.FolderSearch;
import linework.base.source.Source;
import linework.drawing.scene.Stage;
import linework.features.compare.Case.Input;
import linework.run.PreviewLimits;

/**
 * The files that a graded program may not read: targets, exercise files and other programs. They
 * are told by what they are on disk, so that no link, symbolic or hard, gives one another name. So
 * are copies of a target program, a trace and an exercise file.
 */
public final class Secrets implements Predicate<Path> {
  /** A search of a huge workspace stops here. Past it, secrets are told by their names alone. */
  private static final long MOST_ENTRIES = 20_000;

  private final Path target;
  private final List<Path> caseTargets;
  private final List<Input> inputs;
  private final Source program;
  private final PreviewLimits limits;

  /** Each answer takes a search, and a program may open a file again and again. */
  private final Map<Path, Boolean> answers = new HashMap<>();

  public Secrets(Exercise exercise, Source program, PreviewLimits limits) {
    this(
        exercise.target().path(),
        exercise.checks().stream().map(check -> check.source().path()).toList(),
        exercise.checks().stream().map(check -> check.of().input()).toList(),
        program,
        limits);
  }

  private Secrets(
      Path target,
      List<Path> caseTargets,
      List<Input> inputs,
      Source program,
      PreviewLimits limits) {
    this.target = target;
    this.caseTargets = caseTargets;
    this.inputs = inputs;
    this.program = program;
    this.limits = limits;
  }

  /**
   * The limits for a run that is not graded, but should do what the graded one does. They withhold
   * nothing from a program with no target, and look at the disk only when a file is opened.
   */
  public static PreviewLimits keptFrom(
      Path file, Stage stage, Source program, PreviewLimits limits) {
    Supplier<Optional<Secrets>> secrets =
        () ->
            TargetFile.beside(file, stage)
                .map(
                    target ->
                        new Secrets(
                            target, List.of(), Exercise.inputsOf(file, limits), program, limits));
    Map<Path, Boolean> answers = new ConcurrentHashMap<>();
    return limits.withholding(
        opened ->
            answers.computeIfAbsent(
                opened, real -> secrets.get().filter(all -> all.test(real)).isPresent()));
  }

  /** Whether a file is one of these, under any name. */
  public static boolean isAmong(Path file, Collection<Path> files) {
    for (Path other : files) {
      try {
        if (Files.isSameFile(file, other)) {
          return true;
        }
      } catch (IOException missing) {
        // A file that is not there is not this one.
      }
    }
    return false;
  }

  /** Takes a real path. */
  @Override
  public synchronized boolean test(Path file) {
    return answers.computeIfAbsent(file, this::isSecret);
  }

  private boolean isSecret(Path file) {
    List<Path> answerKeys = new ArrayList<>(caseTargets);
    List<Path> programs = new ArrayList<>();
    for (Path other : Stream.concat(Stream.of(file), filesAround()).toList()) {
      if (TargetFile.endsIn(other, TargetFile.EXERCISE)) {
        answerKeys.add(other);
        answerKeys.addAll(caseTargets(other));
      } else if (TargetFile.isTarget(other.toString())) {
        answerKeys.add(other);
      } else if (ProgramName.of(String.valueOf(other.getFileName()))
          .map(ProgramName::language)
          .isPresent()) {
        programs.add(other);
      }
    }
    boolean isKey = isAmong(file, answerKeys);
    boolean isProgram = isAmong(file, programs) || isCopy(file, answerKeys);
    return (isKey || (isProgram && !holds(file, program.text())))
        && inputs.stream().noneMatch(input -> isInput(file, input));
  }

  /**
   * A copy of a text target is no secret, since an exercise may well ask to write out a data file.
   */
  private static boolean isCopy(Path file, List<Path> answerKeys) {
    for (Path key : answerKeys) {
      try {
        if (!TargetFile.endsIn(key, TargetFile.TEXT)
            && Files.isRegularFile(key)
            && Files.mismatch(file, key) < 0) {
          return true;
        }
      } catch (IOException unreadable) {
        // What cannot be read is no copy.
      }
    }
    return false;
  }

  /** The files in and below the program's folder, the target's, and those that it may read in. */
  private Stream<Path> filesAround() {
    FolderSearch search = new FolderSearch(name -> true, MOST_ENTRIES, (file, failure) -> {});
    Path targets = target.toAbsolutePath().resolveSibling("");
    return Stream.concat(Stream.of(limits.folder(), targets), limits.readable().stream())
        .distinct()
        .flatMap(
            folder -> {
              try {
                return search.in(folder).stream();
              } catch (IOException gone) {
                return Stream.empty();
              }
            });
  }

  private List<Path> caseTargets(Path exerciseFile) {
    try {
      return ExerciseFile.beside(
              new TargetFile(exerciseFile, ""), Files::newInputStream, limits.encoding())
          .caseTargets();
    } catch (Refusal mistake) {
      return List.of();
    }
  }

  /** An input is no secret, even where it is a program or serves as the target too. */
  private boolean isInput(Path file, Input input) {
    return !input.name().isEmpty()
        && file.endsWith(Path.of(input.name()).getFileName())
        && holds(file, input.text());
  }

  private boolean holds(Path file, String text) {
    try {
      return TargetFile.text(file, Files::newInputStream, limits.encoding()).equals(text);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
