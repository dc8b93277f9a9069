package linework.app.lsp.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads URIs as editors write them, which may leave any character raw: {@code file:///week [1]}.
 */
public final class FileUris {
  /** A percent sign that starts no escape, or anything else that might need one. */
  private static final Pattern RAW = Pattern.compile("%(?!\\p{XDigit}{2})|[^%/:\\w.-]+");

  private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%");

  private FileUris() {}

  /** The file that a URI names, if it names one. */
  public static Optional<Path> path(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, 5)) {
      return Optional.empty();
    }
    String escaped =
        RAW.matcher(uri.replaceFirst("(?i)^file://localhost/", "file:///"))
            .replaceAll(raw -> ESCAPES.formatHex(raw.group().getBytes(UTF_8)));
    try {
      return Optional.of(Path.of(URI.create(escaped)));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
