package linework.compiler.languages.strlang;

import java.util.Map;
import linework.compiler.Language;
import linework.drawing.scene.Stage;

/** The strlang language. */
public final class StrlangLanguage {
  public static final Language LANGUAGE =
      new Language(
          "strlang",
          "strlang",
          ".str",
          new Stage(
              Stage.Medium.TEXT,
              Map.of(
                  Stage.Advice.HOW_TO_SHOW,
                  "text is shown by `write`",
                  Stage.Advice.HOW_TO_READ,
                  "call `read()` in the loop")),
          () -> StrlangDialect.INSTANCE,
          StrlangChecker::new);

  private StrlangLanguage() {}
}
