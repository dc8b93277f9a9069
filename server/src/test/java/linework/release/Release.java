package linework.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import linework.app.cli.Shell;

/** What a release wrote and answered, by its format version. These files are never edited. */
enum Release {
  /** Commit e3687b2. */
  V1("v1"),
  /** Commit 83d57bf. */
  V2("v2");

  private final String folder;

  Release(String folder) {
    this.folder = folder;
  }

  Path path(String name) {
    return Path.of("src/test/resources/linework/release", folder, name);
  }

  List<String> lines(String name) throws IOException {
    return Files.readAllLines(path(name));
  }

  /** A shell in a copy of the release's files, which commands may then change. */
  Shell copiedTo(Path copy) throws IOException {
    Shell shell = new Shell(copy);
    try (Stream<Path> files = Files.walk(path(""))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        shell.write(path("").relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    return shell;
  }
}
