package linework.features.classroom;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import linework.base.source.IoErrors;
import linework.base.threads.Cancellation;
import linework.features.classroom.HandedFile.Kind;

/**
 * Lists a folder as a tree, with its empty folders, which may be pupils who handed in nothing.
 *
 * @param teachers tells the teacher's own folders among the pupils', which are left out
 * @param inspect may open a file as a folder, or find a problem with it
 */
public record Inventory(Predicate<Path> teachers, UnaryOperator<HandedFile> inspect) {
  static final String GIT = ".git";

  /** What tools and operating systems leave among people's files. */
  static boolean isClutter(String name) {
    return name.startsWith(".")
        || List.of("node_modules", "__MACOSX", "Thumbs.db", "desktop.ini").contains(name);
  }

  /** The folder with all that is in and below it. Links to folders are not followed. */
  public HandedFile of(String name, Path folder) throws IOException {
    Cancellation.check();
    List<Path> paths;
    try (Stream<Path> all = Files.list(folder)) {
      paths = all.sorted().toList();
    }
    List<HandedFile> children = new ArrayList<>();
    for (Path path : paths) {
      String own = String.valueOf(path.getFileName());
      if (!isClutter(own) && !teachers.test(path)) {
        children.add(child(HandedFile.below(name, own), path));
      }
    }
    Kind kind = Files.exists(folder.resolve(GIT)) ? Kind.CLONE : Kind.FOLDER;
    String own = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    return HandedFile.at(name, folder).withOwnName(own).asFolder(kind, children);
  }

  private HandedFile child(String name, Path path) {
    HandedFile file = HandedFile.at(name, path);
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      try {
        return of(name, path);
      } catch (IOException e) {
        return file.asFolder(Kind.FOLDER, List.of()).withProblem(IoErrors.reason(e));
      }
    }
    if (!Files.isRegularFile(path)) {
      // To open a pipe would wait for ever.
      return file.withProblem(
          Files.isSymbolicLink(path)
              ? "it is a link that leads to no file"
              : "it is not an ordinary file");
    }
    long modified = path.toFile().lastModified();
    return inspect.apply(
        new HandedFile(name, file.ownName(), path, Kind.FILE, modified, List.of(), null));
  }
}
