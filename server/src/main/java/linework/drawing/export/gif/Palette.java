package linework.drawing.export.gif;

import java.util.Arrays;
import linework.drawing.export.Options;
import linework.drawing.raster.ColorBuffer;
import linework.drawing.raster.Inks;
import linework.drawing.raster.PixelBox;
import linework.drawing.raster.Raster;

/** A GIF's colours: the background first, and then each ink in shades from faint to full. */
final class Palette {
  /** With 63 inks, each still has four shades among the 256 entries. */
  static final int MOST_INKS = 63;

  private static final int MOST_SHADES = 15;
  private static final int STRETCH = 32;

  private final Inks inks;
  private final boolean oneInk;
  private final int background;
  private final int shades;
  private final byte[] shadeOf = new byte[Raster.FULL + 1];

  Palette(Inks inks, int background) {
    this.inks = inks;
    oneInk = inks.count() == 1;
    this.background = background;
    // A GIF's pixel is either transparent or opaque, so there it has no soft edges.
    shades = isTransparent() ? 1 : Math.min(MOST_SHADES, 255 / inks.count());
    for (int cover = 0; cover <= Raster.FULL; cover++) {
      shadeOf[cover] = (byte) ((cover * shades + Raster.FULL * 6 / 10) / Raster.FULL);
    }
  }

  boolean isTransparent() {
    return background == Options.TRANSPARENT;
  }

  int size() {
    return 1 + inks.count() * shades;
  }

  int color(int index) {
    int paper = isTransparent() ? Options.WHITE : background;
    if (index == 0 || index >= size()) {
      return paper;
    }
    int shade = (index - 1) % shades + 1;
    return ColorBuffer.blend(paper, inks.color((index - 1) / shades), shade * Raster.FULL / shades);
  }

  /** Writes the indices of a part of the raster, row after row. */
  void index(Raster raster, PixelBox part, byte[] indices) {
    byte[] blank = new byte[part.width()];
    for (int row = 0; row < part.height(); row++) {
      System.arraycopy(blank, 0, indices, row * blank.length, blank.length);
      indexRow(
          raster,
          (part.top() + row) * raster.width + part.left(),
          blank,
          indices,
          row * blank.length);
    }
  }

  /**
   * Skips the blank runs of a row. After each, it indexes {@link #STRETCH} pixels, since inked
   * pixels cluster.
   */
  private void indexRow(Raster raster, int start, byte[] blank, byte[] indices, int offset) {
    byte[] coverage = raster.coverage();
    int end = start + blank.length;
    int pixel = start;
    while (pixel < end) {
      int gap = Arrays.mismatch(coverage, pixel, end, blank, 0, end - pixel);
      if (gap < 0) {
        return;
      }
      pixel += gap;
      for (int last = Math.min(end, pixel + STRETCH); pixel < last; pixel++) {
        byte shade = shadeOf[coverage[pixel] & Raster.FULL];
        indices[offset + pixel - start] =
            oneInk || shade == 0
                ? shade
                : (byte) (inks.indexNearest(raster.ink(pixel)) * shades + shade);
      }
    }
  }
}
