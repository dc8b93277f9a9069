package linework.drawing.export;

import linework.drawing.scene.Stage;
import linework.drawing.view.Camera;
import org.jspecify.annotations.Nullable;

/**
 * How a drawing is exported. Start from {@link #DEFAULT}.
 *
 * @param size null for the size that suits the drawing
 * @param background as {@code 0xAARRGGBB}, opaque or {@link #TRANSPARENT}
 * @param strokeWidth in pixels, or on paper in millimetres; null for the width that suits the
 *     drawing
 * @param picture an index into the scene's pictures; null for the last, or in a trace for all
 * @param time the milliseconds at which a still shows an animation; null for its last frame that is
 *     not empty
 * @param camera how a drawing in space is seen
 * @param paper makes an SVG for a pen plotter
 * @param fitsInk whether the strokes fill the image even on a stage that has a frame
 * @param recipe how to make the drawing again, which an SVG or a PNG records; or empty
 */
public record Options(
    @Nullable Size size,
    int background,
    @Nullable Double strokeWidth,
    @Nullable Integer picture,
    @Nullable Long time,
    Camera camera,
    @Nullable Paper paper,
    Progress progress,
    boolean fitsInk,
    String recipe) {
  public static final int WHITE = 0xFFFFFFFF;
  public static final int TRANSPARENT = 0;

  public static final Options DEFAULT =
      new Options(
          null, WHITE, null, null, null, Camera.PERSPECTIVE, null, Progress.UNHEARD, false, "");

  private static final int WIDEST_STROKE = 500;

  public boolean isTransparent() {
    return background == TRANSPARENT;
  }

  /** The part of the stage that is shown, or null where the strokes are fitted. */
  public Stage.@Nullable Box frameOn(Stage stage) {
    return fitsInk ? null : stage.frame();
  }

  void check() throws ExportException {
    if (size != null) {
      size.check();
    }
    if (paper != null) {
      paper.check();
    }
    if (!camera.isValid()) {
      throw new ExportException(
          "a camera needs finite numbers, and a target with a height above 0");
    }
    if (strokeWidth != null && !(strokeWidth > 0 && strokeWidth <= WIDEST_STROKE)) {
      throw new ExportException(
          "the stroke width must be more than 0, and at most " + WIDEST_STROKE);
    }
  }

  public Options withSize(@Nullable Size value) {
    return new Options(
        value, background, strokeWidth, picture, time, camera, paper, progress, fitsInk, recipe);
  }

  public Options withBackground(int value) {
    return new Options(
        size, value, strokeWidth, picture, time, camera, paper, progress, fitsInk, recipe);
  }

  public Options withStrokeWidth(@Nullable Double value) {
    return new Options(
        size, background, value, picture, time, camera, paper, progress, fitsInk, recipe);
  }

  public Options withPicture(@Nullable Integer value) {
    return new Options(
        size, background, strokeWidth, value, time, camera, paper, progress, fitsInk, recipe);
  }

  public Options withTime(@Nullable Long value) {
    return new Options(
        size, background, strokeWidth, picture, value, camera, paper, progress, fitsInk, recipe);
  }

  public Options withCamera(Camera value) {
    return new Options(
        size, background, strokeWidth, picture, time, value, paper, progress, fitsInk, recipe);
  }

  public Options withPaper(@Nullable Paper value) {
    return new Options(
        size, background, strokeWidth, picture, time, camera, value, progress, fitsInk, recipe);
  }

  public Options withProgress(Progress value) {
    return new Options(
        size, background, strokeWidth, picture, time, camera, paper, value, fitsInk, recipe);
  }

  public Options withFitsInk(boolean value) {
    return new Options(
        size, background, strokeWidth, picture, time, camera, paper, progress, value, recipe);
  }

  public Options withRecipe(String value) {
    return new Options(
        size, background, strokeWidth, picture, time, camera, paper, progress, fitsInk, value);
  }
}
