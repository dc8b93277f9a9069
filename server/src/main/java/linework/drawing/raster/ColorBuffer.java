package linework.drawing.raster;

/**
 * The colour and nearness of each pixel of a raster with several inks. Nearer ink hides the rest.
 */
public final class ColorBuffer {
  /** Strokes this close in depth lie in one plane, where the later one wins. */
  private static final double SAME_PLANE = 2e-3;

  /** Green, red and blue, each with a free byte above it. */
  private static final long CHANNELS = 0xFF_00FF_00FFL;

  private final int[] colors;
  private final float[] nearness;

  ColorBuffer(int pixels) {
    colors = new int[pixels];
    nearness = new float[pixels];
  }

  int color(int pixel) {
    return colors[pixel];
  }

  /** Gives a pixel the colour, with no blending, unless it already has nearer ink. */
  void putIfNearest(int pixel, boolean isBlank, int rgb, double near) {
    if (isBlank || (float) near >= nearness[pixel]) {
      nearness[pixel] = (float) near;
      colors[pixel] = rgb;
    }
  }

  /** Whether the ink on a pixel lies in front of ink that is only this near. */
  boolean hides(int pixel, double near) {
    return near < nearness[pixel] - SAME_PLANE;
  }

  /** Adds ink to a pixel that had the {@code old} coverage, and gives the coverage of both. */
  int mix(int pixel, int old, int cover, int rgb, double near) {
    boolean inFront = old == 0 || !hides(pixel, near);
    // The faint edge of a stroke must not hide what is drawn behind it later.
    if (old == 0 || (inFront ? 2 * cover >= old : cover > 2 * old)) {
      nearness[pixel] = (float) near;
    }
    if (old == 0 || colors[pixel] == rgb) {
      colors[pixel] = rgb;
      return cover;
    }
    int both = old + cover - old * cover / Raster.FULL;
    colors[pixel] =
        inFront
            ? blend(colors[pixel], rgb, cover * Raster.FULL / both)
            : blend(rgb, colors[pixel], old * Raster.FULL / both);
    return both;
  }

  /** Mixes two colours: all {@code under} at a {@code cover} of 0, and all {@code over} at 255. */
  public static int blend(int under, int over, int cover) {
    // Each channel has 16 bits of one number, so that all three are rounded to 255ths at once.
    long sums = spread(over) * cover + spread(under) * (Raster.FULL - cover) + spread(0x808080);
    long mixed = (sums + (sums >> 8 & CHANNELS)) >> 8 & CHANNELS;
    return (int) (mixed | mixed >> 24) & 0xFFFFFF;
  }

  private static long spread(int rgb) {
    return ((long) rgb << 24 | (rgb & 0xFFFFFF)) & CHANNELS;
  }
}
