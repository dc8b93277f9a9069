package linework.compiler.languages.firefly3d;

import java.util.Map;
import linework.compiler.Language;
import linework.drawing.scene.Stage;

/** The Firefly3D language. */
public final class Firefly3DLanguage {
  public static final Language LANGUAGE =
      new Language(
          "firefly3d",
          "Firefly3D",
          ".ff3d",
          new Stage(
              Stage.Medium.SPACE,
              null,
              /* framed= */ false,
              /* axes= */ true,
              Stage.Walker.SPACE_FIREFLY,
              /* pictureFiles= */ null,
              /* singlePrecision= */ false,
              Map.of(
                  Stage.Advice.HOW_TO_SHOW,
                  "a move such as `forward(1.0)` draws a line",
                  Stage.Advice.HOW_TO_LOWER_PEN,
                  "lower it with `setPen(true)` before `forward`",
                  Stage.Advice.CLEARED_UNSEEN,
                  "the drawing is cleared here, and nothing that shows is drawn afterwards")),
          () -> Firefly3DDialect.INSTANCE,
          Firefly3DChecker::new);

  private Firefly3DLanguage() {}
}
