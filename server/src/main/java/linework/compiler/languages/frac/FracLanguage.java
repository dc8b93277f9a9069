package linework.compiler.languages.frac;

import linework.compiler.Language;
import linework.compiler.check.FrontEnd;
import linework.drawing.scene.Stage;

/** The FRAC language. */
public final class FracLanguage {
  /** An animation ends by itself, so its ten minutes are rarely reached. */
  private static final Stage.PictureFiles FILES =
      new Stage.PictureFiles(2000, "bmp", "gif", 600_000);

  public static final Language LANGUAGE =
      new FrontEnd(
          "frac",
          "FRAC",
          ".frac",
          new Stage(
              Stage.Medium.LINES,
              null,
              /* framed= */ false,
              /* axes= */ false,
              Stage.Walker.TURTLE,
              FILES,
              /* singlePrecision= */ false),
          () -> FracDialect.INSTANCE,
          FracChecker::new);

  private FracLanguage() {}
}
