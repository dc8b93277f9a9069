package linework.drawing.export.gif;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import linework.drawing.export.ExportJob;
import linework.drawing.export.ProgressMeter;
import linework.drawing.export.Size;
import linework.drawing.raster.Inks;
import linework.drawing.raster.PixelBox;
import linework.drawing.raster.Raster;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Stage;
import linework.drawing.view.Camera;
import linework.drawing.view.Viewport;

/**
 * A picture as a looping GIF: its animation, or for a drawing in space one turn around it. With a
 * time in the options, it is a still.
 */
public final class GifWriter {
  /** A transparent GIF has no pale pixels, so a thinner dot between four pixels would vanish. */
  private static final double THINNEST_WITHOUT_SHADES = 1.25;

  private static final int TURNTABLE_STEPS = 90;
  private static final int TURNTABLE_DELAY = 5;

  /** Smaller than a still, because every pixel changes in every image. */
  private static final Size TURNTABLE_SIZE = new Size(600, 600);

  /** Compressing this many pixels takes about as long as drawing a stroke. */
  private static final int PIXELS_PER_STROKE = 200;

  /** One image of the GIF, and the hundredths of a second for which it shows. */
  private record Image(Viewport viewport, Frame frame, int delay) {}

  private GifWriter() {}

  public static void write(ExportJob asked, OutputStream out) throws IOException {
    boolean turns =
        asked.scene().stage().medium() == Stage.Medium.SPACE && asked.options().time() == null;
    ExportJob job = turns ? asked.preferring(TURNTABLE_SIZE) : asked;
    List<Image> images = turns ? turntable(job) : animation(job);
    Image busiest =
        images.stream()
            .max(Comparator.comparing(image -> job.scene().shownIn(image.frame)))
            .orElseThrow();
    Inks inks = Inks.of(job.scene(), images.stream().map(Image::frame).toList(), Palette.MOST_INKS);
    Size size = job.size();
    double width = job.strokeWidth(busiest.viewport, busiest.frame);
    Raster raster =
        new Raster(
            size.width(),
            size.height(),
            job.options().isTransparent() ? Math.max(THINNEST_WITHOUT_SHADES, width) : width,
            inks);
    Palette palette = new Palette(inks, job.options().background());
    long imageWork = 1 + (long) size.width() * size.height() / PIXELS_PER_STROKE;
    long work = images.stream().mapToLong(image -> image.frame.strokeCount() + imageWork).sum();
    ProgressMeter meter = new ProgressMeter(job.options().progress(), work);

    GifEncoder file = new GifEncoder(out, size, palette);
    byte[] indices = new byte[size.width() * size.height()];
    PixelBox before = new PixelBox(0, 0, size.width(), size.height());
    int drawn = -1;
    int start = -1;
    for (Image image : images) {
      if (turns || image.frame.from() != start) {
        raster.erase();
        start = image.frame.from();
        drawn = start;
      }
      image.viewport.draw(meter.counting(job.scene(), drawn, image.frame.to()), raster);
      meter.advance(drawn - start + imageWork);
      drawn = image.frame.to();

      // Only what was inked before or is inked now can have changed.
      PixelBox changed = before.union(raster.inked());
      changed = changed.isEmpty() ? new PixelBox(0, 0, 1, 1) : changed;
      palette.index(raster, changed, indices);
      file.add(changed, indices, image.delay);
      before = raster.inked();
    }
    file.end();
    job.noteThinning(raster);
  }

  /** The frames that a GIF of the picture shows. */
  public static List<Frame> framesOf(ExportJob job) {
    return isAnimation(job)
        ? FrameTiming.of(job.picture().frames()).stream().map(FrameTiming.Showing::frame).toList()
        : List.of(job.still());
  }

  private static boolean isAnimation(ExportJob job) {
    return job.picture().animated() && job.options().time() == null;
  }

  private static List<Image> animation(ExportJob job) {
    if (!isAnimation(job)) {
      return List.of(new Image(job.stillViewport(), job.still(), 0));
    }
    Viewport viewport = job.viewports(job.whole(), List.of(job.options().camera())).get(0);
    return FrameTiming.of(job.picture().frames()).stream()
        .map(showing -> new Image(viewport, showing.frame(), showing.delay()))
        .toList();
  }

  private static List<Image> turntable(ExportJob job) {
    List<Camera> cameras =
        IntStream.range(0, TURNTABLE_STEPS)
            .mapToObj(step -> job.options().camera().turned(360.0 * step / TURNTABLE_STEPS))
            .toList();
    return job.viewports(job.still(), cameras).stream()
        .map(viewport -> new Image(viewport, job.still(), TURNTABLE_DELAY))
        .toList();
  }
}
