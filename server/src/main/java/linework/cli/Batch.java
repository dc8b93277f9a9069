package linework.cli;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import linework.lang.registry.Languages;

/** Does one job for many programs. A file that cannot be read does not stop the rest. */
final class Batch {
  /** What is done with each program. */
  interface Job {
    /** Gives the exit status for this file. */
    int take(SourceFile file) throws Refusal;
  }

  private final Console console;
  private int worst = Status.SUCCESS;
  private int count;

  Batch(Console console) {
    this.console = console;
  }

  /** Takes the files named and the programs in the folders named, and gives the worst status. */
  int run(List<String> paths, Job job) throws Refusal {
    for (String given : paths) {
      Path path = console.path(given);
      for (String name : Files.isDirectory(path) ? programsIn(given, path) : List.of(given)) {
        try {
          worst = Math.max(worst, job.take(SourceFile.read(name, console)));
          count++;
        } catch (Refusal refusal) {
          skip(refusal);
        }
      }
    }
    return worst;
  }

  int count() {
    return count;
  }

  private List<String> programsIn(String given, Path folder) throws Refusal {
    List<String> names = new ArrayList<>();
    try {
      Path root = folder.toRealPath();
      Files.walkFileTree(root, new Search(Path.of(given), root, names));
    } catch (IOException e) {
      throw new Refusal("read " + given, e);
    }
    if (names.isEmpty()) {
      skip(new Refusal(given + " has no file whose name ends in " + SourceFile.extensions()));
    }
    Collections.sort(names);
    return names;
  }

  private void skip(Refusal refusal) {
    console.complain(String.valueOf(refusal.getMessage()));
    worst = Status.REFUSED;
  }

  /** Passes over what is hidden, and over installed packages. */
  private final class Search extends SimpleFileVisitor<Path> {
    private final Path given;
    private final Path root;
    private final List<String> names;

    Search(Path given, Path root, List<String> names) {
      this.given = given;
      this.root = root;
      this.names = names;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return isPassedOver(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (!isPassedOver(file)
          && Languages.ofFile(file.toString()).isPresent()
          && Files.isRegularFile(file)) {
        names.add(nameOf(file));
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      if (!isPassedOver(file)) {
        skip(new Refusal("read " + nameOf(file), failure));
      }
      return FileVisitResult.CONTINUE;
    }

    private boolean isPassedOver(Path path) {
      String name = String.valueOf(path.getFileName());
      return !path.equals(root) && (name.startsWith(".") || name.equals("node_modules"));
    }

    private String nameOf(Path file) {
      return given.resolve(root.relativize(file)).toString();
    }
  }
}
