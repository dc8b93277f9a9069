package linework.drawing.export;

import linework.drawing.scene.Stage;
import org.jspecify.annotations.Nullable;

/** An image's size in pixels. */
public record Size(int width, int height) {
  private static final int LONGEST_SIDE = 16_384;
  private static final long MOST_PIXELS = 8192 * 8192;

  /** A size in the shape of a stage's frame, or a square if there is no frame. */
  public static Size withLongerSide(int pixels, Stage.@Nullable Box frame) {
    if (frame == null) {
      return new Size(pixels, pixels);
    }
    double scale = pixels / Math.max(frame.width(), frame.height());
    return new Size(
        (int) Math.rint(scale * frame.width()), (int) Math.rint(scale * frame.height()));
  }

  void check() throws ExportException {
    if (width < 1 || height < 1) {
      throw new ExportException("an image needs a width and a height of at least 1 pixel");
    }
    if (Math.max(width, height) > LONGEST_SIDE || (long) width * height > MOST_PIXELS) {
      throw new ExportException(
          "that size is past the limit: an image can have as many pixels as 8192x8192, and at most "
              + LONGEST_SIDE
              + " on a side. An svg of any size can be enlarged without loss");
    }
  }
}
