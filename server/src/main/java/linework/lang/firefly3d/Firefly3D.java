package linework.lang.firefly3d;

import linework.lang.Language;
import linework.lang.check.FrontEnd;
import linework.scene.Stage;

/** The Firefly3D language. */
public final class Firefly3D {
  public static final Language LANGUAGE =
      new FrontEnd(
          "firefly3d",
          "Firefly3D",
          ".ff3d",
          new Stage(
              Stage.Medium.SPACE,
              null,
              /* framed= */ false,
              /* axes= */ true,
              /* savesPictures= */ false),
          Firefly3DChecker::new);

  private Firefly3D() {}
}
