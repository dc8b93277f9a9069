package linework.compiler.languages.firefly;

import linework.compiler.Language;
import linework.compiler.check.FrontEnd;
import linework.drawing.scene.Stage;

/** The Firefly language. */
public final class FireflyLanguage {
  public static final Language LANGUAGE =
      new FrontEnd(
          "firefly",
          "Firefly",
          ".ff",
          new Stage(
              Stage.Medium.LINES,
              new Stage.Box(-1, -1, 1, 1),
              /* framed= */ false,
              /* axes= */ true,
              Stage.Walker.FIREFLY,
              /* pictureFiles= */ null,
              /* singlePrecision= */ true),
          () -> FireflyDialect.INSTANCE,
          FireflyChecker::new);

  private FireflyLanguage() {}
}
