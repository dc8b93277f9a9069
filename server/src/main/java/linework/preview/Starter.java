package linework.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import linework.lang.Language;
import linework.preview.session.VersionedText;

/** The small program that an empty document is offered: its language's first example. */
final class Starter {
  private Starter() {}

  static Optional<String> offeredTo(VersionedText text) {
    return text.source().text().isBlank() ? Optional.of(of(text.language())) : Optional.empty();
  }

  private static String of(Language language) {
    String name = "/linework/examples/" + language.id() + "/first" + language.extension();
    try (InputStream in = Objects.requireNonNull(Starter.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
