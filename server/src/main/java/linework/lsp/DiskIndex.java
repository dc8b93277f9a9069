package linework.lsp;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import linework.lang.Language;
import linework.lang.registry.Languages;
import linework.source.Decoded;
import linework.source.Source;

/**
 * A summary of each program in the workspace's folders. A file is read again only once it has
 * changed.
 */
final class DiskIndex<T> {
  private static final int MAX_ENTRIES = 100_000;
  private static final int MAX_FILE_BYTES = 1 << 20;

  private record Stamp(FileTime modified, long size) {}

  private record Summary<S>(Stamp stamp, S value) {}

  private final Function<Document, T> summarize;
  private final Map<Path, Summary<T>> known = new ConcurrentHashMap<>();

  DiskIndex(Function<Document, T> summarize) {
    this.summarize = summarize;
  }

  /** The summaries of all programs in the folders, but for the excepted and the unreadable ones. */
  List<T> scan(List<Path> folders, Set<Path> except) {
    Map<Path, Stamp> files = new TreeMap<>();
    for (Path folder : folders) {
      try {
        Files.walkFileTree(folder, new Finder(folder, files));
      } catch (IOException expected) {
        // What was found before the folder became unreadable still counts.
      }
    }
    files.keySet().removeAll(except);
    known.keySet().retainAll(files.keySet());
    return files.entrySet().stream()
        .flatMap(file -> summary(file.getKey(), file.getValue()).stream())
        .toList();
  }

  private Optional<T> summary(Path file, Stamp stamp) {
    Summary<T> summary = known.get(file);
    if (summary == null || !summary.stamp.equals(stamp)) {
      Language language = Languages.ofFile(file.toString()).orElseThrow();
      try {
        Source source = new Source(Decoded.of(Files.readAllBytes(file)).text());
        summary =
            new Summary<>(
                stamp, summarize.apply(new Document(file.toUri().toString(), 0, language, source)));
      } catch (IOException e) {
        return Optional.empty();
      }
      known.put(file, summary);
    }
    return Optional.of(summary.value);
  }

  /** Finds programs, following no links and passing over hidden folders and installed packages. */
  private static final class Finder extends SimpleFileVisitor<Path> {
    private final Path root;
    private final Map<Path, Stamp> found;
    private int entries;

    Finder(Path root, Map<Path, Stamp> found) {
      this.root = root;
      this.found = found;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      String name = String.valueOf(folder.getFileName());
      boolean skipped =
          !folder.equals(root) && (name.startsWith(".") || name.equals("node_modules"));
      return skipped ? FileVisitResult.SKIP_SUBTREE : next();
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (attributes.isRegularFile()
          && attributes.size() <= MAX_FILE_BYTES
          && Languages.ofFile(file.toString()).isPresent()) {
        found.put(file, new Stamp(attributes.lastModifiedTime(), attributes.size()));
      }
      return next();
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      return next();
    }

    private FileVisitResult next() {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      return ++entries < MAX_ENTRIES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
    }
  }
}
