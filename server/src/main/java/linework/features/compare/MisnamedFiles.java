package linework.features.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import linework.base.command.Refusal;
import linework.compiler.EditDistance;

/** Refuses a file whose name is nearly that of an exercise's file, as it would go unread. */
public final class MisnamedFiles {
  /** The exercise's name, a word, a copy's number, an extension, and those that editors add. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(.+?)([._ -])([a-z]{4,})(?: ?\\(\\d+\\))?(\\.\\w{1,4}|\\.trace)?(?:\\.(?:txt|json|rtf|docx?))*");

  private MisnamedFiles() {}

  /**
   * Where an exercise has no {@code NAME.exercise.json} or {@code NAME.input.txt}, looks for one.
   *
   * @param wanted the path of that file
   * @param named the files that cases name, which may be called anything
   */
  static void refuseInPlaceOf(Path wanted, TargetFile target, Collection<Path> named) {
    Optional<Path> misnamed = inPlaceOf(wanted, named);
    if (misnamed.isPresent()) {
      throw refusal(target.sibling(misnamed.get()).name(), wanted);
    }
  }

  /** The file that {@link #refuseInPlaceOf} would refuse. */
  public static Optional<Path> inPlaceOf(Path wanted, Collection<Path> named) {
    if (Files.exists(wanted)) {
      return Optional.empty();
    }
    List<Path> files;
    try (Stream<Path> all = Files.list(wanted.toAbsolutePath().resolveSibling(""))) {
      files = all.sorted().toList();
    } catch (IOException unlisted) {
      return Optional.empty();
    }
    String ending =
        TargetFile.endsIn(wanted, TargetFile.INPUT) ? TargetFile.INPUT : TargetFile.EXERCISE;
    String own = without(ending, wanted);
    for (Path file : files) {
      Optional<Path> meant = meant(file).filter(each -> TargetFile.endsIn(each, ending));
      if (meant.isPresent()
          && !Secrets.isAmong(file, named)
          && isFor(without(ending, meant.get()), own, files)) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  private static String without(String ending, Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(0, name.length() - ending.length());
  }

  /** Looks among a teacher's files for the misnamed target of an exercise that has no other. */
  static void refuseTargetsAmong(List<Path> files, Collection<Path> named) {
    for (Path file : files) {
      Optional<Path> meant = meant(file).filter(each -> TargetFile.isTarget(each.toString()));
      if (meant.isPresent()
          && !Secrets.isAmong(file, named)
          && !hasTarget(TargetFile.exerciseName(meant.get()), files)) {
        throw refusal(file.toString(), meant.get());
      }
    }
  }

  /** The file with its word and its extension put right, if those are nearly an exercise's. */
  private static Optional<Path> meant(Path file) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    if (!name.matches() || Files.isDirectory(file)) {
      return Optional.empty();
    }
    String word = name.group(3);
    String extension = name.group(4);
    if (EditDistance.between(word, "exercise") <= 2
        && (extension == null || EditDistance.between(extension, ".json") <= 1)) {
      return Optional.of(file.resolveSibling(name.group(1) + TargetFile.EXERCISE));
    }
    // `archery-target.ff` is a fair name for a program, and `my-input.txt` for data.
    if (!name.group(2).equals(".")) {
      return Optional.empty();
    }
    if (EditDistance.between(word, "input") <= 1
        && (extension == null || extension.equalsIgnoreCase(TargetFile.TEXT))) {
      return Optional.of(file.resolveSibling(name.group(1) + TargetFile.INPUT));
    }
    return Optional.of(file.resolveSibling(name.group(1) + ".target" + extension))
        .filter(ExerciseFolder::setsAnExercise)
        .filter(any -> EditDistance.between(word, "target") <= 1);
  }

  /** Whether a name stands for an exercise's own, and for no other exercise among the files. */
  private static boolean isFor(String name, String own, List<Path> files) {
    ProgramName given = new ProgramName(name, null);
    if (given.exerciseAmong(List.of(own)).isPresent()) {
      return name.equals(own) || !hasTarget(name, files);
    }
    return given.isSlipFor(own)
        && files.stream()
            .filter(file -> !TargetFile.endsIn(file, TargetFile.EXERCISE))
            .noneMatch(file -> TargetFile.exerciseName(file).equals(name));
  }

  private static boolean hasTarget(String name, List<Path> files) {
    return files.stream()
        .filter(file -> TargetFile.isTarget(file.toString()))
        .filter(ExerciseFolder::setsAnExercise)
        .anyMatch(file -> TargetFile.exerciseName(file).equals(name));
  }

  private static Refusal refusal(String name, Path meant) {
    return Refusal.because(
        "cannot use " + name + " under that name; rename it to " + meant.getFileName());
  }
}
