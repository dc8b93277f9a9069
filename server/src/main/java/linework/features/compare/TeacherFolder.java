package linework.features.compare;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import linework.base.command.Refusal;
import linework.base.files.FolderSearch;
import linework.base.source.IoErrors;
import linework.base.source.Source;
import linework.base.source.TextFile;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.features.compare.Case.Input;
import linework.features.compare.Exercise.Check;
import linework.features.compare.Grade.Result;
import linework.run.PreviewLimits;

/**
 * A folder of exercises with their solutions, from which the pupils' copy is made. Only what is
 * known to belong in that copy goes into it, so a stray solution stays behind.
 *
 * @param name what messages call it
 */
public record TeacherFolder(Path folder, String name, Charset encoding) {

  /**
   * The starters, the cases that are not hidden, and recorded targets.
   *
   * @param destination where the copy will go, which is passed over if it lies inside the folder
   * @param notes hears of each file that is part of no exercise, or that a recording hides
   * @throws Refusal if an exercise cannot be used, has only hidden cases, or is solved by its
   *     starter or not by its solution
   */
  public Handout handout(Path destination, Consumer<String> notes) throws IOException {
    List<Path> files = filesOutside(destination);
    SortedMap<String, byte[]> copy = new TreeMap<>();
    Set<Path> used = new HashSet<>();
    for (Path target : targetsAmong(files)) {
      PreviewLimits limits =
          PreviewLimits.within(target.toAbsolutePath().resolveSibling("")).withEncoding(encoding);
      Exercise exercise =
          Exercise.load(
              new TargetFile(target, nameOf(target)),
              List.of(),
              Case.plain(0, Input.NONE),
              new GradingRules(null, Integer.MAX_VALUE),
              Files::newInputStream,
              limits);
      used.addAll(Exercise.filesOf(target, Files::newInputStream));
      for (Path file : files) {
        if (stemOf(file).equals(stemOf(target)) && rankOf(file) > 0) {
          used.add(file);
        } else if (isStarterOf(target, file) && used.add(file)) {
          requireUnsolved(file, exercise, limits);
          copy.put(keyOf(file), Files.readAllBytes(file));
        }
      }
      exercise.target().precedenceNote().ifPresent(notes);
      Exercise shown = withoutHiddenCases(exercise);
      requireSolvable(shown, limits);
      Set<Path> data = dataOf(shown, limits);
      for (Path file : files) {
        if (Secrets.isAmong(file, data)) {
          used.add(file);
          copy.put(keyOf(file), Files.readAllBytes(file));
        }
      }
      new RecordedExercise(shown, limits)
          .files()
          .forEach((file, content) -> copy.put(keyOf(file), content));
    }
    MisnamedFiles.refuseTargetsAmong(files, used);
    if (used.isEmpty()) {
      throw Refusal.because(name + " has no exercise: no file in it is named NAME.target.EXT");
    }
    files.stream()
        .filter(file -> !used.contains(file))
        .map(file -> nameOf(file) + " is part of no exercise, so it is left out")
        .forEach(notes);
    return new Handout(copy);
  }

  private List<Path> filesOutside(Path destination) throws IOException {
    Path real = folder.toRealPath();
    Path out = Files.exists(destination) ? destination.toRealPath() : destination;
    if (!Files.isDirectory(real)) {
      throw new IOException("it is not a folder");
    }
    if (real.equals(out)) {
      throw Refusal.because(
          name + " holds the solutions, so the pupils' copy needs another folder");
    }
    FolderSearch search =
        new FolderSearch(
            any -> true,
            Long.MAX_VALUE,
            (file, failure) -> {
              throw Refusal.because(
                  "cannot read " + nameOf(file) + ": " + IoErrors.reason(failure));
            });
    return search.in(folder).stream()
        .filter(file -> real.startsWith(out) || !real.resolve(keyOf(file)).startsWith(out))
        .toList();
  }

  /**
   * One target for each exercise. A case's file is no exercise, even if it is named like a target.
   */
  private List<Path> targetsAmong(List<Path> files) {
    List<Path> targets =
        files.stream()
            .filter(file -> rankOf(file) > 0)
            .sorted(Comparator.comparingInt(TeacherFolder::rankOf))
            .toList();
    Map<Path, Path> byStem = new TreeMap<>();
    targets.forEach(target -> byStem.put(stemOf(target), target));
    for (Path target : targets) {
      if (TargetFile.endsIn(target, TargetFile.EXERCISE)) {
        ExerciseFile.beside(new TargetFile(target, nameOf(target)), Files::newInputStream, encoding)
            .namedFiles()
            .stream()
            .filter(named -> !Files.exists(TargetFile.exerciseBeside(named)))
            .filter(named -> files.stream().noneMatch(file -> isStarterOf(named, file)))
            .forEach(named -> byStem.remove(stemOf(named)));
      }
    }
    return List.copyOf(byStem.values());
  }

  /** Of an exercise's files, the highest is its target, as in {@link TargetFile#beside}. */
  private static int rankOf(Path file) {
    if (!TargetFile.isTarget(file.toString())) {
      return TargetFile.endsIn(file, TargetFile.EXERCISE) ? 1 : 0;
    }
    return !new TargetFile(file, "").isProgram()
        ? 3
        : Languages.ofFile(file.toString()).isPresent() ? 2 : 0;
  }

  private static boolean isStarterOf(Path target, Path file) {
    return isStarter(file) && stemOf(file).equals(stemOf(target));
  }

  private static boolean isStarter(Path file) {
    return Languages.ofFile(file.toString()).isPresent() && !TargetFile.isTarget(file.toString());
  }

  private void requireUnsolved(Path starter, Exercise exercise, PreviewLimits limits)
      throws IOException {
    Language language = Languages.ofFile(starter.toString()).orElseThrow();
    Source source = new Source(new TextFile(Files.readAllBytes(starter), encoding).text());
    if (exercise.suits(language.stage())
        && exercise.grade(language.analyze(source), language, limits, run -> run).grade().result()
            == Result.MATCH) {
      throw Refusal.because(
          nameOf(starter)
              + " solves its exercise, so pupils must not get it; cut it down to a starter");
    }
  }

  private static Exercise withoutHiddenCases(Exercise exercise) {
    TargetFile target = exercise.target();
    List<Check> shown = exercise.checks().stream().filter(each -> !each.of().hidden()).toList();
    if (shown.isEmpty()) {
      throw Refusal.because(
          "every case in "
              + target.sibling(TargetFile.exerciseBeside(target.path())).name()
              + " is hidden, so pupils would get no target; add one that is not, such as {}");
    }
    return new Exercise(target, shown, exercise.requirements());
  }

  /** A solution is held to the requirements, and to what a graded program may read. */
  private void requireSolvable(Exercise exercise, PreviewLimits limits) throws IOException {
    TargetFile solution = solutionOf(exercise).orElse(null);
    if (solution == null) {
      return;
    }
    Language language = Languages.ofFile(solution.name()).orElseThrow();
    Source source = new Source(TargetFile.text(solution.path(), Files::newInputStream, encoding));
    Verdict verdict = exercise.grade(language.analyze(source), language, limits, run -> run);
    String why =
        verdict.grade().result() == Result.FAILED
            ? verdict.grade().hint()
            : verdict.brokenRequirement();
    if (why != null) {
      throw Refusal.because(solution.name() + " does not pass its own exercise. " + why);
    }
  }

  private static Optional<TargetFile> solutionOf(Exercise exercise) {
    TargetFile target = exercise.target();
    return (target.isProgram() ? Optional.of(target) : target.programBeside())
        .filter(each -> exercise.suits(Languages.ofFile(each.name()).orElseThrow().stage()));
  }

  /** The real paths of the files that its target programs read, but for secrets. */
  private static Set<Path> dataOf(Exercise exercise, PreviewLimits limits) {
    Set<Path> read = ConcurrentHashMap.newKeySet();
    PreviewLimits watched =
        limits
            .withholding(new Secrets(exercise, new Source(""), limits))
            .withholding(
                file -> {
                  read.add(file);
                  return false;
                });
    for (Check check : exercise.draws() ? List.<Check>of() : exercise.checks()) {
      (check.source().isProgram() ? Optional.of(check.source()) : solutionOf(exercise))
          .ifPresent(program -> program.run(check.of(), Files::newInputStream, watched).record());
    }
    return read;
  }

  private static Path stemOf(Path file) {
    return file.resolveSibling(TargetFile.exerciseName(file));
  }

  private String keyOf(Path file) {
    return folder.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private String nameOf(Path file) {
    return Path.of(name).resolve(folder.relativize(file)).toString();
  }
}
