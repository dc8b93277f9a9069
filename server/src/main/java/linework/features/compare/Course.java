package linework.features.compare;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Stream;
import linework.base.files.AtomicFile;

/** The exercises that come with Linework: a starter and a target for each, among the resources. */
public final class Course {
  private static final String FOLDER = "linework/features/compare/exercises";

  private Course() {}

  /** How many files were written, and how many were there already. */
  public record Copied(int written, int kept) {}

  /** Whether the course has a file of this one's name. */
  public static boolean has(Path file) {
    return Course.class.getResource(resourceFor(file)) != null;
  }

  /** The content of the course's file of this one's name. */
  public static byte[] original(Path file) throws IOException {
    try (InputStream in = Course.class.getResourceAsStream(resourceFor(file))) {
      if (in == null) {
        throw new NoSuchFileException(resourceFor(file));
      }
      return in.readAllBytes();
    }
  }

  /** Copies the files into a folder, which is made if need be. It overwrites only empty files. */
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
        Path copy = folder.resolve(String.valueOf(file.getFileName()));
        boolean isEmpty = Files.isRegularFile(copy, NOFOLLOW_LINKS) && Files.size(copy) == 0;
        if (Files.exists(copy, NOFOLLOW_LINKS) && !isEmpty) {
          kept++;
        } else {
          AtomicFile.write(copy, Files.readAllBytes(file));
          written++;
        }
      }
    }
    return new Copied(written, kept);
  }

  private static String resourceFor(Path file) {
    return "/" + FOLDER + "/" + file.getFileName();
  }
}
