package linework.drawing.raster;

/**
 * The colour and nearness of each pixel of a raster with several inks. Nearer ink hides the rest.
 */
public final class ColorBuffer {
  /** Strokes this close in depth lie in one plane, where the later one wins. */
  private static final double SAME_PLANE = 2e-3;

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

  /** Adds ink to a pixel that had the {@code old} coverage, and gives the coverage of both. */
  int mix(int pixel, int old, int cover, int rgb, double near) {
    boolean inFront = old == 0 || near >= nearness[pixel] - SAME_PLANE;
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
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int sum = ((over >> shift) & 255) * cover + ((under >> shift) & 255) * (Raster.FULL - cover);
      rgb |= ((sum + Raster.FULL / 2) / Raster.FULL) << shift;
    }
    return rgb;
  }
}
