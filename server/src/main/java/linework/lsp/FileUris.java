package linework.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** Reads URIs as editors write them, which may leave spaces and accents unescaped. */
final class FileUris {
  private FileUris() {}

  /** The file that a URI names, if it names one. */
  static Optional<Path> path(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, 5)) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString())));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
