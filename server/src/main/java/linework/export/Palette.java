package linework.export;

import java.util.Arrays;

/** A GIF's colours: the background first, and then each ink in shades from faint to full. */
final class Palette {
  /** This many inks leave four shades for each. */
  static final int MOST_INKS = 63;

  private static final int MOST_SHADES = 15;
  private static final int RECENT_BITS = 16;

  private final Inks inks;
  private final int background;
  private final int shades;
  private final byte[] shadeOf = new byte[Raster.FULL + 1];

  // Searching the inks for every pixel would be slow, so answers are kept by a hash of the colour.
  private final int[] recentColors = new int[1 << RECENT_BITS];
  private final byte[] recentInks = new byte[1 << RECENT_BITS];

  Palette(Inks inks, int background) {
    this.inks = inks;
    this.background = background;
    // A GIF's pixel is either transparent or opaque, so there it has no soft edges.
    shades = isTransparent() ? 1 : Math.min(MOST_SHADES, 255 / inks.count());
    for (int cover = 0; cover <= Raster.FULL; cover++) {
      shadeOf[cover] = (byte) ((cover * shades + Raster.FULL * 6 / 10) / Raster.FULL);
    }
    Arrays.fill(recentColors, -1);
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
    return Tints.blend(paper, inks.color((index - 1) / shades), shade * Raster.FULL / shades);
  }

  /** Writes the indices of a part of the raster, row after row. */
  void index(Raster raster, int width, Patch part, byte[] indices) {
    byte[] coverage = raster.coverage();
    byte[] blank = new byte[part.width()];
    Arrays.fill(indices, 0, part.width() * part.height(), (byte) 0);
    for (int row = 0; row < part.height(); row++) {
      int start = (part.top() + row) * width + part.left();
      int end = start + part.width();
      int pixel = start;
      while (pixel < end) {
        int cover = coverage[pixel] & Raster.FULL;
        if (cover == 0) {
          int gap = Arrays.mismatch(coverage, pixel, end, blank, 0, end - pixel);
          pixel = gap < 0 ? end : pixel + gap;
        } else {
          indices[row * part.width() + pixel - start] = (byte) indexOf(raster.ink(pixel), cover);
          pixel++;
        }
      }
    }
  }

  private int indexOf(int rgb, int cover) {
    int shade = shadeOf[cover];
    if (shade == 0 || inks.count() == 1) {
      return shade;
    }
    int slot = (rgb * 0x9E3779B9) >>> (Integer.SIZE - RECENT_BITS);
    if (recentColors[slot] != rgb) {
      recentColors[slot] = rgb;
      recentInks[slot] = (byte) inks.indexNearest(rgb);
    }
    return recentInks[slot] * shades + shade;
  }
}
