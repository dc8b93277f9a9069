package linework.preview;

import java.util.Optional;
import linework.lang.Language;
import linework.preview.session.VersionedText;
import linework.source.Resources;

/** The small program that an empty document is offered: its language's first example. */
final class Starter {
  private Starter() {}

  static Optional<String> offeredTo(VersionedText text) {
    return text.source().text().isBlank() ? Optional.of(of(text.language())) : Optional.empty();
  }

  private static String of(Language language) {
    String name = "/linework/examples/" + language.id() + "/first" + language.extension();
    return Resources.text(Starter.class, name);
  }
}
