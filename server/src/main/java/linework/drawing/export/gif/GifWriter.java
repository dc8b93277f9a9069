package linework.drawing.export.gif;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import linework.base.threads.Cancellation;
import linework.base.threads.DeepThreads;
import linework.drawing.export.ExportJob;
import linework.drawing.export.Progress;
import linework.drawing.export.ProgressMeter;
import linework.drawing.export.Size;
import linework.drawing.raster.Inks;
import linework.drawing.raster.PixelBox;
import linework.drawing.raster.Raster;
import linework.drawing.scene.Frame;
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

  private static final int MOST_THREADS = 4;

  /** Each thread holds an image, at up to 15 bytes a pixel. Large images get fewer threads. */
  private static final long MOST_PIXELS_AT_ONCE = 20_000_000;

  private GifWriter() {}

  public static void write(ExportJob asked, OutputStream out) throws IOException {
    boolean turns = asked.isInSpace() && asked.options().time() == null;
    ExportJob job = turns ? asked.preferring(TURNTABLE_SIZE) : asked;
    List<Image> images = turns ? turntable(job) : animation(job);
    Inks inks = Inks.of(job.scene(), images.stream().map(Image::frame).toList(), Palette.MOST_INKS);
    Palette palette = new Palette(inks, job.options().background());
    List<ImagePainter> painters = painters(job, images, inks, palette);

    out.write(new GifEncoder(palette).header(job.size()));
    writeImages(images.size(), painters, job.size(), out);
    out.write(GifEncoder.TRAILER);
    if (painters.stream().anyMatch(painter -> painter.raster.isThinned())) {
      job.noteThinning();
    }
  }

  /** A painter for each thread. The first one works on this thread, and reports the progress. */
  private static List<ImagePainter> painters(
      ExportJob job, List<Image> images, Inks inks, Palette palette) {
    Image busiest =
        Collections.max(images, Comparator.comparing(image -> job.scene().shownIn(image.frame())));
    double width = job.strokeWidth(busiest.viewport(), busiest.frame());
    width = job.options().isTransparent() ? Math.max(THINNEST_WITHOUT_SHADES, width) : width;

    Size size = job.size();
    long pixels = (long) size.width() * size.height();
    int cores = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
    long count =
        Math.max(1, Math.min(Math.min(cores, images.size()), MOST_PIXELS_AT_ONCE / pixels));
    long work = images.stream().mapToLong(image -> ImagePainter.work(image, pixels)).sum();

    List<ImagePainter> painters = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Progress progress = i == 0 ? job.options().progress() : Progress.CANCELLABLE;
      Raster raster = new Raster(size.width(), size.height(), width, inks);
      ProgressMeter meter = new ProgressMeter(progress, work / count);
      painters.add(new ImagePainter(job, images, raster, palette, meter));
    }
    return painters;
  }

  /** In each round, every painter takes one image. */
  private static void writeImages(
      int images, List<ImagePainter> painters, Size size, OutputStream out) throws IOException {
    ExecutorService helpers = Executors.newCachedThreadPool(new DeepThreads("linework-gif"));
    try {
      PixelBox inked = new PixelBox(0, 0, size.width(), size.height());
      for (int next = 0; next < images; next += painters.size()) {
        int first = next;
        int count = Math.min(painters.size(), images - first);
        List<PixelBox> before = new ArrayList<>(List.of(inked));
        before.addAll(sideBySide(helpers, count, i -> painters.get(i).paint(first + i)));
        for (byte[] block :
            sideBySide(helpers, count, i -> painters.get(i).compress(first + i, before.get(i)))) {
          out.write(block);
        }
        inked = before.get(count);
      }
    } finally {
      helpers.shutdownNow();
    }
  }

  /** Gives the results of the work for 0 to {@code count - 1}. This thread does the work for 0. */
  private static <T> List<T> sideBySide(ExecutorService helpers, int count, IntFunction<T> work) {
    List<Future<T>> others =
        IntStream.range(1, count).mapToObj(i -> helpers.submit(() -> work.apply(i))).toList();
    List<T> results = new ArrayList<>(List.of(work.apply(0)));
    others.forEach(other -> results.add(Cancellation.await(other)));
    return results;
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
    if (job.picture().frames().stream().anyMatch(FrameTiming::isTooLong)) {
      job.options()
          .progress()
          .note("a frame of a GIF shows for a day at most, so a longer pause is cut");
    }
    Viewport viewport = job.viewport(job.whole());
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
