package linework.compiler.languages.frac;

import java.util.Map;
import linework.compiler.Language;
import linework.drawing.scene.Stage;

/** The FRAC language. */
public final class FracLanguage {
  /** An animation ends by itself, so its ten minutes are rarely reached. */
  private static final Stage.PictureFiles FILES =
      new Stage.PictureFiles(2000, "bmp", "gif", 600_000);

  public static final Language LANGUAGE =
      new Language(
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
              /* singlePrecision= */ false,
              Map.of(
                  Stage.Advice.HOW_TO_SHOW,
                  "a gram shows once `main` passes it to `draw`, with a depth",
                  Stage.Advice.ONLY_MOVES_WITHOUT_INK,
                  "every move of `%s` is a `jump`; only `move` draws a line",
                  Stage.Advice.NO_MOVES,
                  "`%s` has no lines, because none of its rules is a `move`",
                  Stage.Advice.MOVE_NEVER_REACHED,
                  "`%s` has no lines, because no rule leads from `init` to this symbol, which moves")),
          () -> FracDialect.INSTANCE,
          FracChecker::new);

  private FracLanguage() {}
}
