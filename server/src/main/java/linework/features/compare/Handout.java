package linework.features.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Comparator.comparing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import linework.base.files.AtomicFile;
import linework.base.source.Resources;

/**
 * The files that pupils get.
 *
 * @param files each one's content, by its path from their folder, with {@code /} between names
 */
public record Handout(SortedMap<String, byte[]> files) {
  /** The folder that keeps the targets of cases out of the way, in a folder for each exercise. */
  static final String CASES = "cases";

  private static final String DEV_CONTAINER = ".devcontainer/devcontainer.json";

  /** How many files were written, and how many were there already. */
  public record Copied(int written, int kept) {}

  /** These files, and what Codespaces and other dev containers need to install the extension. */
  public Handout withDevContainer() {
    // It is written last, so that a failure at the first file leaves no empty folder.
    SortedMap<String, byte[]> all =
        new TreeMap<>(comparing(DEV_CONTAINER::equals).thenComparing(Object::toString));
    all.putAll(files);
    String settings = Resources.text(Handout.class, "devcontainer.json");
    all.put(DEV_CONTAINER, settings.getBytes(UTF_8));
    return new Handout(all);
  }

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
