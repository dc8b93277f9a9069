package linework.features.preview;

import java.util.Optional;
import linework.base.source.Resources;
import linework.compiler.Language;
import linework.features.preview.session.VersionedText;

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
