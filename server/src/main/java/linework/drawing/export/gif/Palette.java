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

  /** Inked pixels cluster, so this many are indexed before the next blank run is looked for. */
  private static final int STRETCH = 32;

  private final Inks inks;
  private final int background;
  private final int shades;
  private final byte[] shadeOf = new byte[Raster.FULL + 1];

  Palette(Inks inks, int background) {
    this.inks = inks;
    this.background = background;
    // A GIF's pixel is either transparent or opaque, so there it has no soft edges.
    shades = isTransparent() ? 1 : Math.min(MOST_SHADES, 255 / inks.count());
    for (int cover = 0; cover <= Raster.FULL; cover++) {
      shadeOf[cover] = (byte) ((cover * shades + Raster.FULL * 6 / 10) / Raster.FULL);
    }
  }

  private boolean isTransparent() {
    return background == Options.TRANSPARENT;
  }

  int size() {
    return 1 + inks.count() * shades;
  }

  /** The bits of an index. A GIF has at least two. */
  int bits() {
    return Math.max(2, Integer.SIZE - Integer.numberOfLeadingZeros(size() - 1));
  }

  int color(int index) {
    int paper = isTransparent() ? Options.WHITE : background;
    if (index == 0 || index >= size()) {
      return paper;
    }
    int shade = (index - 1) % shades + 1;
    return ColorBuffer.blend(paper, inks.color((index - 1) / shades), shade * Raster.FULL / shades);
  }

  /** Writes the indices of a part of the raster, row after row, with 0 wherever the mask is 0. */
  void index(Raster raster, byte[] mask, PixelBox part, byte[] indices) {
    byte[] blank = new byte[part.width()];
    for (int row = 0; row < part.height(); row++) {
      int start = (part.top() + row) * raster.width + part.left();
      int end = start + blank.length;
      int offset = row * blank.length - start;
      System.arraycopy(blank, 0, indices, offset + start, blank.length);
      for (int pixel = start; pixel < end; ) {
        int gap = Arrays.mismatch(mask, pixel, end, blank, 0, end - pixel);
        if (gap < 0) {
          break;
        }
        pixel += gap;
        for (int last = Math.min(end, pixel + STRETCH); pixel < last; pixel++) {
          indices[offset + pixel] = mask[pixel] == 0 ? 0 : indexOf(raster, pixel);
        }
      }
    }
  }

  private byte indexOf(Raster raster, int pixel) {
    byte shade = shadeOf[raster.coverage()[pixel] & Raster.FULL];
    return raster.hasOneInk() || shade == 0
        ? shade
        : (byte) (inks.indexNearest(raster.ink(pixel)) * shades + shade);
  }
}
