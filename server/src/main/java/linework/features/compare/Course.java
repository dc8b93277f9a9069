package linework.features.compare;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The exercises that come with Linework: a starter and a target for each, among the resources. */
public final class Course {
  private static final String FOLDER = "linework/features/compare/exercises";

  private Course() {}

  /** How many files were written, and how many were there already. */
  public record Copied(int written, int kept) {}

  /** Copies the files into a folder, which is made if need be. It overwrites nothing. */
  public static Copied copyTo(Path folder) throws IOException {
    Path classes =
        Path.of(
            URI.create(
                Course.class.getProtectionDomain().getCodeSource().getLocation().toExternalForm()));
    if (Files.isDirectory(classes)) {
      return copy(classes.resolve(FOLDER), folder);
    }
    try (FileSystem jar = FileSystems.newFileSystem(classes)) {
      return copy(jar.getPath(FOLDER), folder);
    }
  }

  private static Copied copy(Path course, Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    int written = 0;
    int kept = 0;
    try (Stream<Path> files = Files.list(course)) {
      for (Path file : files.toList()) {
        try {
          Files.write(
              folder.resolve(String.valueOf(file.getFileName())),
              Files.readAllBytes(file),
              CREATE_NEW);
          written++;
        } catch (FileAlreadyExistsException theirs) {
          kept++;
        }
      }
    }
    return new Copied(written, kept);
  }
}
