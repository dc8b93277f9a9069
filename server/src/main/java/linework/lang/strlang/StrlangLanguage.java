package linework.lang.strlang;

import linework.lang.Language;
import linework.lang.check.FrontEnd;
import linework.scene.Stage;

/** The strlang language. */
public final class StrlangLanguage {
  public static final Language LANGUAGE =
      new FrontEnd("strlang", "strlang", ".str", new Stage(Stage.Medium.TEXT), StrlangChecker::new);

  private StrlangLanguage() {}
}
