package linework.app.lsp.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import linework.base.command.Refusal;
import linework.base.files.AtomicFile;
import linework.base.source.Source;

/**
 * A language's standard library as a read-only file in the user's cache. A real file is the one
 * thing that every editor can open.
 */
public final class LibraryFile {
  private LibraryFile() {}

  /** The library of that document's language, written out if it is not there yet. */
  public static synchronized Document of(Document user) {
    String text = user.model().vocabulary().library();
    Path file =
        cache()
            .resolve("library-" + Integer.toHexString(text.hashCode()))
            .resolve("library" + user.language().extension());
    try {
      write(file, text.getBytes(UTF_8));
    } catch (IOException e) {
      throw Refusal.because(
          "The standard library could not be written to "
              + file
              + ". Set LINEWORK_CACHE to a folder that you can write to.");
    }
    return new Document(file.toUri().toString(), 0, user.language(), new Source(text));
  }

  /** Whether the document is a library, which is no program and so is not judged as one. */
  public static boolean is(Document document) {
    String library = document.model().vocabulary().library();
    return !library.isEmpty() && library.equals(document.source().text());
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), bytes)) {
      return;
    }
    // Another editor's server may be reading it, so it appears whole or not at all.
    Files.createDirectories(file.getParent());
    file.toFile().setWritable(true);
    AtomicFile.write(file, bytes);
    file.toFile().setReadOnly();
  }

  /** The user's cache. A library needs one even where the launcher is told to keep no archive. */
  private static Path cache() {
    return variable("LINEWORK_CACHE")
        .orElseGet(
            () ->
                variable("XDG_CACHE_HOME")
                    .or(() -> variable("LOCALAPPDATA"))
                    .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                    .resolve("linework"));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty()).map(Path::of);
  }
}
