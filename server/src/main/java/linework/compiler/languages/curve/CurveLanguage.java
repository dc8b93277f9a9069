package linework.compiler.languages.curve;

import java.util.Map;
import linework.compiler.Language;
import linework.drawing.scene.Stage;

/** The Curve language. */
public final class CurveLanguage {
  static final Stage STAGE =
      new Stage(
          Stage.Medium.CURVES,
          new Stage.Box(0, 0, 1440, 900),
          /* framed= */ true,
          /* axes= */ false,
          Stage.Walker.NONE,
          /* pictureFiles= */ null,
          /* singlePrecision= */ false,
          Map.of(
              Stage.Advice.HOW_TO_SHOW,
              "a Layer shows once it is passed to `draw`",
              Stage.Advice.EMPTY_SHAPE,
              "the Layer that is drawn here is empty; a Layer gets its curves from brackets, as in `[a, b]`",
              Stage.Advice.CLEARED_UNSEEN,
              "the drawing is cleared here before anyone can see it; call `pause` after `draw` and before `clear`"));

  public static final Language LANGUAGE =
      new Language(
          "curve",
          "Curve",
          ".cv",
          STAGE,
          () -> StandardLibrary.standard().dialect(),
          check -> new CurveChecker(check, StandardLibrary.standard()));

  private CurveLanguage() {}
}
