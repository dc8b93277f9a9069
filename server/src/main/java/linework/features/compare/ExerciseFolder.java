package linework.features.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import linework.base.command.Refusal;
import linework.base.files.FolderSearch;
import linework.compiler.Language;
import linework.compiler.languages.Languages;

/**
 * The exercises whose targets or exercise files stand in a folder.
 *
 * @param targets one file of each exercise, by the exercise's name
 * @param caseFiles the inputs and targets that cases name, which are no exercises of their own
 */
public record ExerciseFolder(Map<String, Path> targets, Set<Path> caseFiles) {
  public static ExerciseFolder read(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.filter(ExerciseFolder::setsAnExercise).sorted().toList();
    }
    Map<String, Path> targets = new TreeMap<>();
    Set<Path> caseFiles = new HashSet<>();
    for (Path file : files) {
      if (TargetFile.endsIn(file, TargetFile.EXERCISE)) {
        targets.put(TargetFile.exerciseName(file), file);
        Exercise.filesOf(file, Files::newInputStream).forEach(f -> caseFiles.add(f.normalize()));
      }
    }
    files.stream()
        .filter(file -> !caseFiles.contains(file.normalize()))
        .forEach(file -> targets.put(TargetFile.exerciseName(file), file));
    return new ExerciseFolder(targets, caseFiles);
  }

  /**
   * The exercises in a folder and below it. Of two with one name, the one nearer the top counts.
   *
   * @throws Refusal if neither is nearer
   */
  public static ExerciseFolder readBelow(Path top) throws IOException {
    ExerciseFolder all = read(top);
    List<Path> files =
        new FolderSearch(name -> true, Long.MAX_VALUE, (file, failure) -> {}).in(top);
    List<Path> below =
        files.stream()
            .filter(ExerciseFolder::setsAnExercise)
            .map(file -> file.resolveSibling(""))
            .distinct()
            .filter(folder -> !folder.equals(top))
            .sorted(Comparator.comparingInt(Path::getNameCount))
            .toList();
    for (Path folder : below) {
      ExerciseFolder one = read(folder);
      one.targets.values().removeIf(file -> all.caseFiles.contains(file.normalize()));
      one.targets.forEach((name, file) -> all.targets.merge(name, file, ExerciseFolder::nearer));
      all.caseFiles.addAll(one.caseFiles);
    }
    MisnamedFiles.refuseTargetsAmong(files, all.caseFiles);
    return all;
  }

  private static Path nearer(Path first, Path second) {
    if (first.getNameCount() == second.getNameCount()) {
      throw Refusal.because(
          first + " and " + second + " are exercises of one name; give the folder of one of them");
    }
    return first;
  }

  /** Whether a file has the name of a target that can be used, or of an exercise file. */
  public static boolean setsAnExercise(Path file) {
    String name = String.valueOf(file.getFileName());
    boolean known =
        Languages.ofFile(name).isPresent()
            || TargetFile.endsIn(file, TargetFile.TRACE)
            || TargetFile.endsIn(file, TargetFile.TEXT);
    return !name.startsWith(".")
        && ((known && TargetFile.isTarget(name)) || TargetFile.endsIn(file, TargetFile.EXERCISE));
  }

  /** The target for a program of that name. Of several, it is the one for its language. */
  public Optional<Path> targetFor(ProgramName name) {
    return name.answerAmong(targets.keySet())
        .map(targets::get)
        .map(any -> preferred(any, name).orElse(any));
  }

  private static Optional<Path> preferred(Path any, ProgramName name) {
    Language own = name.language();
    return (own == null ? Languages.all() : List.of(own))
        .stream()
            .flatMap(
                language ->
                    TargetFile.beside(
                        any.resolveSibling(TargetFile.exerciseName(any) + language.extension()),
                        language.stage())
                        .stream())
            // The exercise file stands in only where there is no target.
            .filter(target -> !TargetFile.endsIn(target, TargetFile.EXERCISE))
            .findFirst();
  }
}
