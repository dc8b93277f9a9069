package linework.drawing.export.bitmap;

import java.util.List;
import linework.drawing.export.ExportJob;
import linework.drawing.export.Options;
import linework.drawing.raster.ColorBuffer;
import linework.drawing.raster.Inks;
import linework.drawing.raster.Raster;
import linework.drawing.view.Viewport;

/**
 * A raster on its background.
 *
 * @param background as {@code 0xAARRGGBB}
 */
record Bitmap(Raster raster, int background) {
  // The orders of a pixel's bytes, as shifts of 0xAARRGGBB.
  static final int[] RGB = {16, 8, 0};
  static final int[] RGBA = {16, 8, 0, 24};
  static final int[] BGR = {0, 8, 16};

  /** Paints a job's still. */
  static Bitmap of(ExportJob job) {
    Viewport viewport = job.stillViewport();
    double strokeWidth = job.strokeWidth(viewport, job.still());
    Inks inks = Inks.of(job.scene(), List.of(job.still()), 2);
    Raster raster = new Raster(job.size().width(), job.size().height(), strokeWidth, inks);
    if (job.isInSpace()) {
      raster.findHidden(trial -> job.draw(viewport, job.still(), trial));
    }
    job.draw(viewport, job.still(), raster);
    if (raster.isThinned()) {
      job.noteThinning();
    }
    return new Bitmap(raster, job.options().background());
  }

  /** As {@code 0xAARRGGBB}, a pixel's ink on the background, at the coverage {@code cover}. */
  int shade(int pixel, int cover) {
    int rgb = raster.ink(pixel);
    return background == Options.TRANSPARENT
        ? cover << 24 | rgb
        : 0xFF000000 | ColorBuffer.blend(background, rgb, cover);
  }

  void copyRow(int y, int[] order, byte[] row) {
    byte[] coverage = raster.coverage();
    int at = 0;
    for (int pixel = y * raster.width; pixel < (y + 1) * raster.width; pixel++) {
      int cover = coverage[pixel] & Raster.FULL;
      int argb = cover == 0 ? background : shade(pixel, cover);
      for (int shift : order) {
        row[at++] = (byte) (argb >> shift);
      }
    }
  }
}
