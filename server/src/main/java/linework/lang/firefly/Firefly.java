package linework.lang.firefly;

import linework.lang.Language;
import linework.lang.check.FrontEnd;
import linework.scene.Stage;

/** The Firefly language. */
public final class Firefly {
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
                  /* savesPictures= */ false)
              .inSinglePrecision(),
          FireflyChecker::new);

  private Firefly() {}
}
