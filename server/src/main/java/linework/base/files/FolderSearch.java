package linework.base.files;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import linework.base.threads.Cancellation;

/**
 * Finds files in a folder and below it. It passes over what is hidden, installed packages, and
 * links to folders. An interrupt ends it with a {@link CancellationException}.
 *
 * @param wanted is asked about each file's name
 * @param mostEntries how many files and folders to look at, before settling for what was found
 * @param unreadable is told of each file or folder that cannot be read; the search goes on
 */
public record FolderSearch(
    Predicate<String> wanted, long mostEntries, BiConsumer<Path, IOException> unreadable) {

  /** The files, sorted by name. Each path starts with the folder as it was given. */
  public List<Path> in(Path folder) throws IOException {
    Visitor visitor = new Visitor(folder, folder.toRealPath());
    Files.walkFileTree(visitor.root, visitor);
    visitor.found.sort(Comparator.comparing(Path::toString));
    return visitor.found.stream().filter(Files::isRegularFile).toList();
  }

  private final class Visitor extends SimpleFileVisitor<Path> {
    private final List<Path> found = new ArrayList<>();
    private final Path given;
    private final Path root;
    private long entries;

    Visitor(Path given, Path root) {
      this.given = given;
      this.root = root;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return isPassedOver(folder) ? FileVisitResult.SKIP_SUBTREE : next();
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (!isPassedOver(file) && wanted.test(String.valueOf(file.getFileName()))) {
        found.add(given.resolve(root.relativize(file)));
      }
      return next();
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      if (!isPassedOver(file)) {
        unreadable.accept(given.resolve(root.relativize(file)), failure);
      }
      return next();
    }

    private boolean isPassedOver(Path path) {
      String name = String.valueOf(path.getFileName());
      return !path.equals(root) && (name.startsWith(".") || name.equals("node_modules"));
    }

    private FileVisitResult next() {
      Cancellation.check();
      return ++entries < mostEntries ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
    }
  }
}
