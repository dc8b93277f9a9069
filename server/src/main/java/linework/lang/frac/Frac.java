package linework.lang.frac;

import linework.lang.Language;
import linework.lang.check.FrontEnd;
import linework.scene.Stage;

/** The FRAC language. */
public final class Frac {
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
              /* savesPictures= */ true),
          FracChecker::new);

  private Frac() {}
}
