package linework.lang.registry;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import linework.lang.Language;
import linework.lang.curve.Curve;
import linework.lang.firefly.Firefly;
import linework.lang.firefly3d.Firefly3D;
import linework.lang.frac.Frac;
import linework.lang.strlang.Strlang;

/** Every language that Linework serves. */
public final class Languages {
  private static final List<Language> ALL =
      List.of(
          Firefly.LANGUAGE, Firefly3D.LANGUAGE, Frac.LANGUAGE, Curve.LANGUAGE, Strlang.LANGUAGE);

  private Languages() {}

  public static List<Language> all() {
    return ALL;
  }

  public static Optional<Language> withId(String id) {
    return ALL.stream().filter(language -> language.id().equals(id)).findFirst();
  }

  /** The language that a file's name, path or URI ends in the extension of, in any case. */
  public static Optional<Language> ofFile(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return ALL.stream().filter(language -> lower.endsWith(language.extension())).findFirst();
  }
}
