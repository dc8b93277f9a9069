package linework.features.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import linework.base.source.TextFile;
import linework.compiler.Language;
import linework.features.compare.ProgramName;
import org.jspecify.annotations.Nullable;

/**
 * A file or a folder that was handed in. A zip that was opened is a folder.
 *
 * @param name what messages call it, with the folders that lead to it
 * @param ownName the name without its folders, and without any {@link Label} that was taken off
 * @param modified in milliseconds
 * @param problem why it cannot be read, in words that can follow "cannot read FILE: "
 */
public record HandedFile(
    String name,
    String ownName,
    Path path,
    Kind kind,
    long modified,
    List<HandedFile> children,
    @Nullable String problem) {

  /** What a name stands for. A link is a file, wherever it leads. */
  public enum Kind {
    FILE,
    FOLDER,
    /** A folder that is a Git repository. */
    CLONE
  }

  /** A file on disk, which has not been looked at. */
  public static HandedFile at(String name, Path path) {
    return new HandedFile(
        name, String.valueOf(path.getFileName()), path, Kind.FILE, 0, List.of(), null);
  }

  /** The name of something in a folder. It is joined as text, as it may be no valid path. */
  public static String below(String folder, String own) {
    return folder.isEmpty() || folder.endsWith(File.separator)
        ? folder + own
        : folder + File.separator + own;
  }

  public boolean isFolder() {
    return kind != Kind.FILE;
  }

  /** The files in and below a folder, and the folders that cannot be read. A file gives itself. */
  public Stream<HandedFile> files() {
    return isFolder() && problem == null
        ? children.stream().flatMap(HandedFile::files)
        : Stream.of(this);
  }

  /** This folder, and those below it that can be read. */
  public Stream<HandedFile> withAllFolders() {
    return problem != null
        ? Stream.empty()
        : Stream.concat(Stream.of(this), folders().stream().flatMap(HandedFile::withAllFolders));
  }

  /** Whether its name is that of a word processor's file, or of a printout. */
  boolean isDocument() {
    return ownName.matches("(?is).*\\.(rtf|docx?|odt|pdf)");
  }

  /** Whether it holds nothing but white space. A file that cannot be read may hold anything. */
  boolean isBlank() {
    try {
      return problem == null && TextFile.readProgram(path, UTF_8).text().isBlank();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Whether its own name is just an exercise's name and a language's extension. */
  boolean isNamedExactly(String exercise) {
    return language().filter(each -> ownName.equals(exercise + each.extension())).isPresent();
  }

  /** How many folders and zips lead to it. */
  long depth() {
    return name.chars().filter(letter -> letter == File.separatorChar).count();
  }

  List<HandedFile> folders() {
    return children.stream().filter(HandedFile::isFolder).toList();
  }

  /** Empty if its name is no program's. */
  public Optional<ProgramName> programName() {
    return isFolder() ? Optional.empty() : ProgramName.of(ownName);
  }

  /** The language that its name tells. Without one, it may be a program or data. */
  public Optional<Language> language() {
    return programName().map(ProgramName::language);
  }

  /** This folder, less the files and folders below it that are unwanted. */
  HandedFile without(Predicate<HandedFile> unwanted) {
    return asFolder(
        kind,
        children.stream().filter(unwanted.negate()).map(each -> each.without(unwanted)).toList());
  }

  HandedFile withOwnName(String other) {
    return new HandedFile(name, other, path, kind, modified, children, problem);
  }

  HandedFile withProblem(String reason) {
    return new HandedFile(name, ownName, path, kind, modified, children, reason);
  }

  HandedFile asFolder(Kind folder, List<HandedFile> content) {
    return new HandedFile(name, ownName, path, folder, modified, content, problem);
  }
}
