package linework.features.compare;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import linework.base.files.AtomicFile;

/**
 * The files that pupils get.
 *
 * @param files each one's content, by its path from their folder, with {@code /} between names
 */
public record Handout(SortedMap<String, byte[]> files) {
  /** The folder that keeps the targets of cases out of the way, in a folder for each exercise. */
  static final String CASES = "cases";

  /** How many files were written, and how many were there already. */
  public record Copied(int written, int kept) {}

  /** Writes the files into a folder, which is made if need be. It overwrites only empty files. */
  public Copied copyTo(Path folder) throws IOException {
    int kept = 0;
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path copy = folder.resolve(file.getKey());
      boolean isEmpty = Files.isRegularFile(copy, NOFOLLOW_LINKS) && Files.size(copy) == 0;
      if (Files.exists(copy, NOFOLLOW_LINKS) && !(isEmpty && file.getValue().length > 0)) {
        kept++;
      } else {
        write(copy, file.getValue());
      }
    }
    return new Copied(files.size() - kept, kept);
  }

  /** Writes a file whole, and first the folders that lead to it. */
  public static void write(Path file, byte[] content) throws IOException {
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    AtomicFile.write(file, content);
  }
}
