package linework.compiler.languages.firefly;

import java.util.Map;
import linework.compiler.Language;
import linework.drawing.scene.Stage;

/** The Firefly language. */
public final class FireflyLanguage {
  public static final Language LANGUAGE =
      new Language(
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
              /* singlePrecision= */ true,
              Map.of(
                  Stage.Advice.HOW_TO_SHOW,
                  "a move such as `0.5 on [1, 0]` draws a line",
                  Stage.Advice.ONLY_MOVES_WITHOUT_INK,
                  "every move is `off`; only `on` draws a line")),
          () -> FireflyDialect.INSTANCE,
          FireflyChecker::new);

  private FireflyLanguage() {}
}
