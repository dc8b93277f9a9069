package linework.drawing.export.gif;

import java.util.List;
import linework.drawing.export.ExportJob;
import linework.drawing.export.Progress;
import linework.drawing.export.ProgressMeter;
import linework.drawing.raster.PixelBox;
import linework.drawing.raster.Raster;
import org.jspecify.annotations.Nullable;

/**
 * Paints and compresses one thread's share of a GIF's images. An image that only adds strokes to
 * the one before it holds just the pixels that changed, and is transparent elsewhere.
 */
final class ImagePainter {
  /** Compressing this many pixels takes about as long as drawing a stroke. */
  private static final int PIXELS_PER_STROKE = 200;

  /** A GIF's image cannot be empty. */
  private static final PixelBox ONE_PIXEL = new PixelBox(0, 0, 1, 1);

  final Raster raster;

  private final ExportJob job;
  private final List<Image> images;
  private final Palette palette;
  private final GifEncoder encoder;
  private final ProgressMeter meter;
  private final byte[] indices;

  private @Nullable Image painted;

  /** Not 0 for each pixel that the painted image must hold. */
  private byte[] mask;

  ImagePainter(
      ExportJob job, List<Image> images, Raster raster, Palette palette, ProgressMeter meter) {
    this.job = job;
    this.images = images;
    this.raster = raster;
    this.palette = palette;
    this.meter = meter;
    encoder = new GifEncoder(palette);
    mask = raster.coverage();
    indices = new byte[mask.length];
  }

  /** What the meter counts for an image, in strokes. */
  static long work(Image image, long pixels) {
    return image.frame().strokeCount() + 1 + pixels / PIXELS_PER_STROKE;
  }

  /** Paints an image that comes after those painted so far, and gives the box around its ink. */
  PixelBox paint(int index) {
    Image image = images.get(index);
    int from = image.frame().from();
    if (painted != null && image.addsTo(painted)) {
      from = painted.frame().to();
    } else {
      erase(image);
    }
    meter.advance(work(image, indices.length) - (image.frame().to() - from));
    mask = raster.coverage();
    if (holdsOnlyChanges(index)) {
      int firstNew = images.get(index - 1).frame().to();
      image.viewport().draw(meter.counting(job.scene(), from, firstNew), raster);
      from = firstNew;
      mask = raster.watchChanges();
    }
    image.viewport().draw(meter.counting(job.scene(), from, image.frame().to()), raster);
    painted = image;
    return raster.inked();
  }

  /** Makes the raster blank, and ready for the next image. */
  private void erase(Image next) {
    raster.erase();
    if (job.isInSpace()) {
      ExportJob unheard = job.reportingTo(Progress.CANCELLABLE);
      raster.findHidden(trial -> unheard.draw(next.viewport(), next.frame(), trial));
    }
  }

  /** The block of the image just painted. {@code before} is where the image before it has ink. */
  byte[] compress(int index, PixelBox before) {
    boolean changes = holdsOnlyChanges(index);
    PixelBox part = changes ? raster.changed() : before.union(raster.inked());
    part = part.isEmpty() ? ONE_PIXEL : part;
    palette.index(raster, mask, part, indices);
    boolean seeThrough = changes || job.options().isTransparent();
    return encoder.image(part, indices, images.get(index).delay(), seeThrough, erases(index));
  }

  /** An image erases only its own part of the screen, so then that part must have all the ink. */
  private boolean holdsOnlyChanges(int index) {
    return addsToPrevious(index) && !erases(index);
  }

  /** With no background to paint over old ink, the last image that shows the ink must erase it. */
  private boolean erases(int index) {
    return job.options().isTransparent() && !addsToPrevious(index + 1);
  }

  private boolean addsToPrevious(int index) {
    return index > 0 && index < images.size() && images.get(index).addsTo(images.get(index - 1));
  }
}
