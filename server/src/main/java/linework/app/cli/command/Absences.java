package linework.app.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import linework.features.compare.ExerciseFolder;
import linework.features.compare.ProgramName;
import linework.features.compare.TargetFile;

/** Finds the exercises for which a folder has no program. */
record Absences(Path root, Targets targets) {
  /** Folders that tools leave among those of a class. */
  private static final String NO_LEARNER = "\\..*|node_modules|__MACOSX";

  /**
   * For each, the exercise's name in the folder that lacks it.
   *
   * @param files all that the folder holds
   */
  Set<Path> among(List<Path> files, List<Submission> programs) throws IOException {
    Set<Path> absent = new HashSet<>();
    Function<Submission, Path> owner;
    if (targets.areBeside()) {
      absent.addAll(setBy(files));
      owner = Submission::folder;
    } else {
      boolean isClass = isClass(files, programs);
      for (Path learner : isClass ? learners() : List.of(root)) {
        exerciseNames().forEach(name -> absent.add(learner.resolve(name)));
      }
      owner = isClass ? this::subfolderOf : any -> root;
    }
    for (Submission each : programs) {
      targets.nameFor(each).map(owner.apply(each)::resolve).ifPresent(absent::remove);
    }
    return absent;
  }

  /** The exercises of these files. The target of a case is no exercise of its own. */
  private List<Path> setBy(List<Path> files) {
    List<Path> setters = files.stream().filter(ExerciseFolder::setsAnExercise).toList();
    Set<Path> ofCases = new HashSet<>();
    setters.stream()
        .map(file -> file.resolveSibling(""))
        .distinct()
        .forEach(folder -> ofCases.addAll(targets.serving(folder).caseFiles()));
    return setters.stream()
        .filter(
            file -> !TargetFile.isTarget(file.toString()) || !ofCases.contains(file.normalize()))
        .map(file -> file.resolveSibling(TargetFile.exerciseName(file)))
        .toList();
  }

  private Set<String> exerciseNames() {
    return targets
        .common()
        .map(exercise -> Set.of(TargetFile.exerciseName(exercise.target().path())))
        .orElseGet(() -> targets.serving(root).targets().keySet());
  }

  /**
   * A class has a folder for each learner, so two of its folders hold the same exercise. Where only
   * one learner has handed in, an empty folder tells it.
   */
  private boolean isClass(List<Path> files, List<Submission> programs) throws IOException {
    Map<String, Set<Path>> holders = new HashMap<>();
    for (Submission each : programs) {
      meantExercise(each)
          .filter(any -> !subfolderOf(each).equals(root))
          .ifPresent(
              name -> holders.computeIfAbsent(name, any -> new HashSet<>()).add(subfolderOf(each)));
    }
    if (holders.values().stream().anyMatch(folders -> folders.size() > 1)) {
      return true;
    }
    List<Path> learners = learners();
    return holders.values().stream().distinct().count() <= 1
        && Files.notExists(root.resolve(".git"))
        && files.stream().noneMatch(file -> root.relativize(file).getNameCount() == 1)
        && learners.stream().noneMatch(this::isTopic)
        && learners.stream().anyMatch(each -> files.stream().noneMatch(f -> f.startsWith(each)));
  }

  private Optional<String> meantExercise(Submission program) {
    ProgramName name = program.programName().orElseThrow();
    return targets
        .nameFor(program)
        .or(() -> exerciseNames().stream().filter(name::isSlipFor).findFirst());
  }

  /** Whether the teacher keeps exercises in a folder of this name. */
  private boolean isTopic(Path folder) {
    return targets.areTeachers()
        && targets.serving(root).targets().values().stream()
            .anyMatch(target -> target.resolveSibling("").endsWith(root.relativize(folder)));
  }

  private Path subfolderOf(Submission program) {
    Path below = root.relativize(program.path());
    return below.getNameCount() > 1 ? root.resolve(below.getName(0)) : root;
  }

  private List<Path> learners() throws IOException {
    try (Stream<Path> all = Files.list(root)) {
      return all.filter(each -> Files.isDirectory(each) && !Files.isSymbolicLink(each))
          .filter(each -> !String.valueOf(each.getFileName()).matches(NO_LEARNER))
          .filter(each -> !targets.isTeachers(each, root) && !holdsTheTarget(each))
          .toList();
    }
  }

  private boolean holdsTheTarget(Path folder) {
    return targets
        .common()
        .filter(one -> Targets.absolute(one.target().path()).startsWith(Targets.absolute(folder)))
        .isPresent();
  }
}
