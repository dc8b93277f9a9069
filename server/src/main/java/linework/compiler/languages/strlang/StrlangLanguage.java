package linework.compiler.languages.strlang;

import linework.compiler.Language;
import linework.compiler.check.FrontEnd;
import linework.drawing.scene.Stage;

/** The strlang language. */
public final class StrlangLanguage {
  public static final Language LANGUAGE =
      new FrontEnd(
          "strlang",
          "strlang",
          ".str",
          new Stage(Stage.Medium.TEXT),
          () -> StrlangDialect.INSTANCE,
          StrlangChecker::new);

  private StrlangLanguage() {}
}
