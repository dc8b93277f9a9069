package linework.drawing.export.raster;

/**
 * A raster on its background.
 *
 * @param background as {@code 0xAARRGGBB}
 */
record Bitmap(Raster raster, int width, int height, int background, boolean hasOneInk) {
  // The orders of a pixel's bytes, as shifts of 0xAARRGGBB.
  static final int[] RGB = {16, 8, 0};
  static final int[] RGBA = {16, 8, 0, 24};
  static final int[] BGR = {0, 8, 16};

  /** The colour that a pixel's ink has where it covers so much. */
  int shade(int pixel, int cover) {
    return ColorBuffer.onBackground(background, raster.ink(pixel), cover);
  }

  void copyRow(int y, int[] order, byte[] row) {
    byte[] coverage = raster.coverage();
    int at = 0;
    for (int pixel = y * width; pixel < (y + 1) * width; pixel++) {
      int cover = coverage[pixel] & Raster.FULL;
      int argb = cover == 0 ? background : shade(pixel, cover);
      for (int shift : order) {
        row[at++] = (byte) (argb >> shift);
      }
    }
  }
}
