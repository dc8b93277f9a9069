package linework.compiler.languages.firefly3d;

import linework.compiler.Language;
import linework.compiler.check.FrontEnd;
import linework.drawing.scene.Stage;

/** The Firefly3D language. */
public final class Firefly3DLanguage {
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
              Stage.Walker.SPACE_FIREFLY,
              /* pictureFiles= */ null,
              /* singlePrecision= */ false),
          () -> Firefly3DDialect.INSTANCE,
          Firefly3DChecker::new);

  private Firefly3DLanguage() {}
}
