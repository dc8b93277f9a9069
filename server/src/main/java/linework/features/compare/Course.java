package linework.features.compare;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import linework.compiler.languages.Languages;

/**
 * The exercises that come with Linework. The resources hold the pupils' copy of a teacher's folder
 * that is among the tests, so that no package has the solutions.
 */
public final class Course {
  private static final String FOLDER = "linework/features/compare/exercises";

  private Course() {}

  /** Whether the course has a file with the same name as a given file. */
  public static boolean has(Path file) {
    return Course.class.getResource("/" + FOLDER + "/" + file.getFileName()) != null;
  }

  /** The content of the course's starter with the same name as a program. */
  public static byte[] starter(Path program) throws IOException {
    return files().getOrDefault(String.valueOf(program.getFileName()), new byte[0]);
  }

  /** The course's files that judge a program, by their paths beside it, with the target first. */
  public static Map<Path, byte[]> targetFiles(Path program) throws IOException {
    String name = TargetFile.exerciseName(program);
    Map<Path, byte[]> found = new LinkedHashMap<>();
    files().entrySet().stream()
        .filter(file -> exerciseOf(file.getKey()).equals(name) && !isStarter(file.getKey()))
        .sorted(Comparator.comparing(file -> !TargetFile.isTarget(file.getKey())))
        .forEach(file -> found.put(program.resolveSibling(file.getKey()), file.getValue()));
    return found;
  }

  /**
   * What to copy into a folder. Exercises that it has had since before the course had cases get
   * none, because their starters do not say what the cases require.
   */
  public static Handout handoutFor(Path folder) throws IOException {
    SortedMap<String, byte[]> files = files();
    List<String> withoutCases =
        files.keySet().stream()
            .filter(TargetFile::isTarget)
            .filter(target -> Files.exists(folder.resolve(target)))
            .filter(target -> !Files.exists(TargetFile.exerciseBeside(folder.resolve(target))))
            .map(Course::exerciseOf)
            .toList();
    // An old folder has the cases of the exercises that were added to it, but not those of its own.
    boolean isOld =
        !Files.exists(folder.resolve(Handout.CASES))
            || withoutCases.stream()
                .map(Course::casesOf)
                .filter(cases -> files.keySet().stream().anyMatch(file -> file.startsWith(cases)))
                .anyMatch(cases -> !Files.exists(folder.resolve(cases)));
    if (isOld) {
      for (String name : withoutCases) {
        files.remove(name + TargetFile.EXERCISE);
        files.keySet().removeIf(file -> file.startsWith(casesOf(name)));
      }
    }
    return new Handout(files);
  }

  private static String casesOf(String exercise) {
    return Handout.CASES + "/" + exercise + "/";
  }

  private static boolean isStarter(String file) {
    return Languages.ofFile(file).isPresent();
  }

  /** The NAME of {@code NAME.EXT}, or of {@code cases/NAME/FILE}. */
  private static String exerciseOf(String file) {
    return file.replaceFirst("^" + Handout.CASES + "/", "").replaceFirst("[./].*", "");
  }

  private static SortedMap<String, byte[]> files() throws IOException {
    Path classes =
        Path.of(
            URI.create(
                Course.class.getProtectionDomain().getCodeSource().getLocation().toExternalForm()));
    if (Files.isDirectory(classes)) {
      return read(classes.resolve(FOLDER));
    }
    try (FileSystem jar = FileSystems.newFileSystem(classes)) {
      return read(jar.getPath(FOLDER));
    }
  }

  static SortedMap<String, byte[]> read(Path folder) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        files.put(name, Files.readAllBytes(file));
      }
    }
    return files;
  }
}
