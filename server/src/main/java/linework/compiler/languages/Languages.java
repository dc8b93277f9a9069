package linework.compiler.languages;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import linework.base.source.Phrases;
import linework.compiler.Language;
import linework.compiler.languages.curve.CurveLanguage;
import linework.compiler.languages.firefly.FireflyLanguage;
import linework.compiler.languages.firefly3d.Firefly3DLanguage;
import linework.compiler.languages.frac.FracLanguage;
import linework.compiler.languages.strlang.StrlangLanguage;

/** Every language that Linework serves. */
public final class Languages {
  private static final List<Language> ALL =
      List.of(
          FireflyLanguage.LANGUAGE,
          Firefly3DLanguage.LANGUAGE,
          FracLanguage.LANGUAGE,
          CurveLanguage.LANGUAGE,
          StrlangLanguage.LANGUAGE);

  private Languages() {}

  public static List<Language> all() {
    return ALL;
  }

  /** For a message, such as "firefly, frac or curve". */
  public static String anyId() {
    return Phrases.either(ALL.stream().map(Language::id).toList());
  }

  public static String anyExtension() {
    return Phrases.either(ALL.stream().map(Language::extension).toList());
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
