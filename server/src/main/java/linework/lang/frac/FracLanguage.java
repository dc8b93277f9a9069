package linework.lang.frac;

import linework.lang.Language;
import linework.lang.check.FrontEnd;
import linework.scene.Stage;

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
          FracChecker::new);

  private FracLanguage() {}
}
