package linework.features.preview;

import java.util.Optional;
import linework.base.source.Resources;
import linework.features.preview.session.VersionedText;

/** The small program that an empty document is offered: its language's first example. */
final class Starter {
  private Starter() {}

  static Optional<String> offeredTo(VersionedText text) {
    String name =
        "/linework/examples/" + text.language().id() + "/first" + text.language().extension();
    return text.source().text().isBlank()
        ? Optional.of(Resources.text(Starter.class, name))
        : Optional.empty();
  }
}
