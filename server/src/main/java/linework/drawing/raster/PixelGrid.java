package linework.drawing.raster;

import linework.drawing.view.Pen;
import org.jspecify.annotations.Nullable;

/** A pen that records how much ink covers each pixel of an image, and in which colour. */
public abstract class PixelGrid implements Pen.WithSpecks {
  /** The coverage of a pixel that is all ink. */
  public static final int FULL = 255;

  public final int width;
  public final int height;
  final byte[] coverage;

  /** Null where all strokes have one colour. */
  final @Nullable ColorBuffer colors;

  private final int onlyInk;
  private boolean thinned;

  /** {@code onlyInk} is the colour of all strokes, or null if they have several. */
  PixelGrid(int width, int height, @Nullable Integer onlyInk) {
    this.width = width;
    this.height = height;
    this.coverage = new byte[width * height];
    this.colors = onlyInk == null ? new ColorBuffer(coverage.length) : null;
    this.onlyInk = onlyInk == null ? 0 : onlyInk;
  }

  /** From 0 to {@link #FULL} for each pixel, in rows from the top. */
  public final byte[] coverage() {
    return coverage;
  }

  /** The colour of the ink on a pixel. */
  public final int ink(int pixel) {
    return colors == null ? onlyInk : colors.color(pixel);
  }

  public final boolean hasOneInk() {
    return colors == null;
  }

  @Override
  public final void thinned() {
    thinned = true;
  }

  /** Whether some lines that cover each other were left out. */
  public final boolean isThinned() {
    return thinned;
  }
}
