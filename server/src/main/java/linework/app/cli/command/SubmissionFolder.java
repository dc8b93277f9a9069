package linework.app.cli.command;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import linework.app.cli.command.Submission.Kind;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import linework.base.files.FolderSearch;
import linework.compiler.languages.Languages;
import linework.features.classroom.AnyName;
import linework.features.classroom.Assignment;
import linework.features.classroom.ClassShape;
import linework.features.classroom.HandIn;
import linework.features.classroom.HandIn.Answer;
import linework.features.classroom.HandedFile;
import linework.features.classroom.Inventory;
import linework.features.classroom.Roster;
import linework.features.compare.ExerciseFolder;
import linework.features.compare.ProgramName;
import linework.features.compare.TargetFile;

/** Finds the rows for a folder: what was handed in, and what should have been. */
final class SubmissionFolder {
  /** How far a link to a folder is searched, to tell whether it hides a program. */
  private static final long MOST_LINKED_ENTRIES = 1_000;

  private final Targets targets;
  private final Console console;
  private final HandedFile top;
  private final List<Submission> rows = new ArrayList<>();

  SubmissionFolder(String given, Targets targets, Console console) {
    this.targets = targets;
    this.console = console;
    Path root = console.path(given);
    try {
      this.top =
          new Inventory(targets::isTeachers, file -> file).of(Path.of(given).toString(), root);
    } catch (IOException e) {
      throw FileErrors.cannot("read " + given, e);
    }
  }

  /**
   * The rows, sorted by name.
   *
   * @param problems is told of what cannot be read
   */
  List<Submission> rows(Consumer<Refusal> problems) {
    top.files()
        .filter(HandedFile::isFolder)
        .map(folder -> Refusal.because("cannot read " + folder.name() + ": " + folder.problem()))
        .forEach(problems);
    if (targets.areBeside()) {
      addEachFolder();
    } else {
      addLearners(
          targets
              .common()
              .map(exercise -> AnyName.answering(exercise, top, console.encoding()))
              .orElseGet(() -> Assignment.of(targets.serving(top.path()))));
    }
    if (rows.isEmpty()) {
      problems.accept(
          Refusal.because(
              top.name() + " has no file whose name ends in " + Languages.anyExtension()));
    }
    rows.sort(Comparator.comparing(Submission::name));
    return rows;
  }

  /** Where targets stand beside the programs, each folder has exercises of its own. */
  private void addEachFolder() {
    List<HandedFile> folders = top.withAllFolders().toList();
    Set<Path> caseFiles =
        folders.stream()
            .flatMap(folder -> targets.serving(folder.path()).caseFiles().stream())
            .filter(file -> TargetFile.isTarget(file.toString()))
            .collect(toSet());
    for (HandedFile folder : folders) {
      ExerciseFolder own = targets.serving(folder.path());
      Set<String> expected =
          own.targets().entrySet().stream()
              .filter(target -> !caseFiles.contains(target.getValue().normalize()))
              .map(Map.Entry::getKey)
              .collect(toSet());
      List<HandedFile> files = folder.children().stream().filter(each -> !each.isFolder()).toList();
      add(new HandIn("", folder.name(), false, files), Assignment.of(own), expected, folder.path());
    }
  }

  private void addLearners(Assignment assignment) {
    Set<String> expected = assignment.targets().keySet();
    if (!new ClassShape(assignment).isClass(top)) {
      List<HandedFile> files = top.files().toList();
      add(new HandIn("", top.name(), false, files), assignment, expected, top.path());
      return;
    }
    Roster roster = new Roster(top, assignment);
    for (HandIn handIn : roster.handIns()) {
      boolean isLearner = handIn.files().stream().noneMatch(file -> targets.isCommon(file.path()));
      add(handIn, assignment, isLearner ? expected : Set.of(), top.path());
    }
    for (HandedFile file : roster.nobodys()) {
      add(new HandIn("", top.name(), false, List.of(file)), assignment, Set.of(), top.path());
    }
  }

  private void add(HandIn handIn, Assignment assignment, Set<String> expected, Path folder) {
    Map<String, Answer> answers = handIn.answers(assignment);
    for (Answer answer : answers.values()) {
      HandedFile latest = answer.latest();
      rows.add(new Submission(latest, Kind.FOUND, null));
      for (HandedFile other : answer.others()) {
        // Beside `corner.ff`, a file `corner` is its data or its executable.
        if (other.language().isPresent() || targets.common().isPresent()) {
          rows.add(new Submission(other, Kind.FOUND, isCopy(other, latest) ? latest.name() : null));
        }
      }
    }
    handIn.files().stream()
        .filter(file -> assignment.answeredBy(file).isEmpty())
        .filter(file -> Files.isDirectory(file.path()) ? linksToPrograms(file) : isProgram(file))
        .forEach(file -> rows.add(new Submission(file, Kind.FOUND, null)));
    expected.stream()
        .filter(name -> !answers.containsKey(name))
        .map(name -> HandedFile.at(HandedFile.below(handIn.place(), name), folder.resolve(name)))
        .forEach(file -> rows.add(new Submission(file, Kind.ABSENT, null)));
  }

  /**
   * With one target for all, other names are other programs. So are other languages, beside one.
   */
  private boolean isCopy(HandedFile file, HandedFile latest) {
    if (targets.common().isEmpty()) {
      return !targets.areBeside() || file.language().equals(latest.language());
    }
    return file.programName()
        .map(ProgramName::sharedStem)
        .equals(latest.programName().map(ProgramName::sharedStem));
  }

  private static boolean isProgram(HandedFile file) {
    return file.language().isPresent();
  }

  private static boolean linksToPrograms(HandedFile link) {
    FolderSearch search =
        new FolderSearch(
            name -> ProgramName.of(name).map(ProgramName::language).isPresent(),
            MOST_LINKED_ENTRIES,
            (path, e) -> {});
    try {
      return !link.isFolder() && !search.in(link.path()).isEmpty();
    } catch (IOException unreadable) {
      return true;
    }
  }
}
