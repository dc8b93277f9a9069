package linework.compiler.languages.curve;

import linework.compiler.Language;
import linework.compiler.check.FrontEnd;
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
          /* singlePrecision= */ false);

  public static final Language LANGUAGE =
      new FrontEnd(
          "curve",
          "Curve",
          ".cv",
          STAGE,
          () -> StandardLibrary.standard().dialect(),
          check -> new CurveChecker(check, StandardLibrary.standard()));

  private CurveLanguage() {}
}
