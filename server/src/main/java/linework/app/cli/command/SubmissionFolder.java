package linework.app.cli.command;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import linework.app.cli.command.Submission.Kind;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import linework.base.files.FolderSearch;
import linework.base.source.Source;
import linework.compiler.languages.Languages;
import linework.features.compare.Exercise;
import linework.features.compare.ProgramName;
import linework.features.compare.TargetFile;

/** Finds the rows for a folder: what was handed in, and what should have been. */
final class SubmissionFolder {
  /** How far a link to a folder is searched, to tell whether it hides a program. */
  private static final long MOST_LINKED_ENTRIES = 1_000;

  /** Names with no extension that are no learner's, such as README and Makefile. */
  private static final String USUAL_NAMES = "README|LICEN[CS]E|COPYING|NOTICE|[A-Z][a-z]+file";

  private final String given;
  private final Path root;
  private final Targets targets;
  private final Console console;

  SubmissionFolder(String given, Targets targets, Console console) {
    this.given = given;
    this.root = console.path(given);
    this.targets = targets;
    this.console = console;
  }

  /**
   * The rows, sorted by name.
   *
   * @param problems is told of what cannot be read
   */
  List<Submission> rows(Consumer<Refusal> problems) {
    FolderSearch search =
        new FolderSearch(
            name -> true,
            Long.MAX_VALUE,
            (file, failure) -> problems.accept(FileErrors.cannot("read " + nameOf(file), failure)));
    List<Submission> rows = new ArrayList<>();
    try {
      List<Path> files =
          search.withLinksIn(root).stream()
              .filter(file -> !targets.isTeachers(file, root))
              .toList();
      files.stream().filter(SubmissionFolder::isProgram).map(this::found).forEach(rows::add);
      rows.addAll(withNoLanguage(files, rows));
      for (Path missing : new Absences(root, targets).among(files, rows)) {
        rows.add(new Submission(nameOf(missing), missing, Kind.ABSENT));
      }
      files.stream().filter(SubmissionFolder::linksToPrograms).map(this::found).forEach(rows::add);
    } catch (IOException e) {
      throw FileErrors.cannot("read " + given, e);
    }
    if (rows.isEmpty()) {
      problems.accept(
          Refusal.because(given + " has no file whose name ends in " + Languages.anyExtension()));
    }
    rows.sort(Comparator.comparing(Submission::name));
    return rows;
  }

  private static boolean isProgram(Path file) {
    return ProgramName.of(file).map(ProgramName::language).isPresent() && !Files.isDirectory(file);
  }

  private static boolean linksToPrograms(Path file) {
    FolderSearch search = new FolderSearch(name -> true, MOST_LINKED_ENTRIES, (path, e) -> {});
    try {
      return Files.isDirectory(file)
          && search.in(file).stream().anyMatch(SubmissionFolder::isProgram);
    } catch (IOException unreadable) {
      return true;
    }
  }

  /**
   * The programs among files such as {@code corner} and {@code corner.txt}. Beside {@code
   * corner.ff}, those are its data or its executable.
   */
  private List<Submission> withNoLanguage(List<Path> files, List<Submission> programs) {
    Map<Path, Set<String>> stems =
        programs.stream()
            .collect(groupingBy(Submission::folder, mapping(each -> stemOf(each).stem(), toSet())));
    Set<String> anywhere = stems.values().stream().flatMap(Set::stream).collect(toSet());
    List<Submission> more = new ArrayList<>();
    for (Path file : files) {
      Submission loose = found(file);
      Optional<ProgramName> name = loose.programName().filter(each -> each.language() == null);
      Set<String> beside = stems.getOrDefault(loose.folder(), Set.of());
      if (name.isEmpty()
          || Files.isDirectory(file)
          || name.get().exerciseAmong(beside).isPresent()) {
        continue;
      }
      if (targets
          .common()
          .map(exercise -> isForTheTarget(loose, exercise, beside.isEmpty(), anywhere))
          .orElseGet(() -> isForAnExercise(loose, programs))) {
        more.add(loose);
      }
    }
    return more;
  }

  /** Below a program for the same exercise, it is that program's data. */
  private boolean isForAnExercise(Submission loose, List<Submission> programs) {
    Optional<String> exercise = targets.nameFor(loose);
    return exercise.isPresent()
        && !targets.serving(loose.folder()).caseFiles().contains(loose.path().normalize())
        && (targets.areBeside()
            || programs.stream()
                .filter(each -> loose.path().startsWith(each.folder()))
                .noneMatch(each -> targets.nameFor(each).equals(exercise)));
  }

  /** With one target for all, any name will do, so a program must be told from data and notes. */
  private boolean isForTheTarget(
      Submission loose, Exercise exercise, boolean alone, Set<String> classmates) {
    Path target = exercise.target().path();
    if (Targets.absolute(loose.path()).equals(Targets.absolute(target))) {
      return false;
    }
    ProgramName name = stemOf(loose);
    boolean expected =
        name.exerciseAmong(List.of(TargetFile.exerciseName(target))).isPresent()
            || classmates.contains(name.stem());
    boolean bare = !TargetFile.endsIn(loose.path(), ".txt");
    return (expected && (alone || bare))
        || (loose.path().toFile().length() <= ProgramName.MOST_CHECKED
            && ((bare && exercise.draws() && !name.stem().matches(USUAL_NAMES))
                || hasNoErrors(loose, exercise)));
  }

  private boolean hasNoErrors(Submission loose, Exercise exercise) {
    try {
      Source text = loose.text(console.encoding());
      return !text.text().isBlank()
          && ProgramName.likeliestLanguage(text, exercise).analyze(text).program() != null;
    } catch (IOException noText) {
      return false;
    }
  }

  private static ProgramName stemOf(Submission program) {
    return program.programName().orElseThrow();
  }

  private Submission found(Path file) {
    return new Submission(nameOf(file), file, Kind.FOUND);
  }

  private String nameOf(Path file) {
    return Path.of(given).resolve(root.relativize(file)).toString();
  }
}
