package linework.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import linework.scene.Frame;
import linework.scene.Stage;

/** A picture as a looping GIF: its animation, or for a drawing in space one turn around it. */
final class Gif {
  private static final int TURNTABLE_STEPS = 90;
  private static final int TURNTABLE_DELAY = 5;

  /** Smaller than a still, because every pixel changes in every image. */
  private static final Size TURNTABLE_SIZE = new Size(600, 600);

  /** Compressing this many pixels takes about as long as drawing a stroke. */
  private static final int PIXELS_PER_STROKE = 200;

  /** One image of the GIF, and the hundredths of a second for which it shows. */
  private record Cel(View view, Frame frame, int delay) {}

  private Gif() {}

  static void write(Shot asked, OutputStream out) throws IOException {
    boolean turns = asked.scene().stage().medium() == Stage.Medium.SPACE;
    Shot shot = turns ? asked.preferring(TURNTABLE_SIZE) : asked;
    List<Cel> cels = turns ? turntable(shot) : animation(shot);
    Cel busiest =
        cels.stream().max(Comparator.comparingInt(cel -> cel.frame.strokeCount())).orElseThrow();
    Inks inks = Inks.of(shot.scene(), busiest.frame, Palette.MOST_INKS);
    Size size = shot.size();
    Raster raster = new Raster(size, shot.strokeWidth(busiest.view, busiest.frame), inks);
    Palette palette = new Palette(inks, shot.options().background());
    long imageWork = 1 + (long) size.width() * size.height() / PIXELS_PER_STROKE;
    long work = cels.stream().mapToLong(cel -> cel.frame.strokeCount() + imageWork).sum();
    Meter meter = new Meter(shot.options().progress(), work);

    GifFile file = new GifFile(out, size, palette);
    byte[] indices = new byte[size.width() * size.height()];
    Patch before = new Patch(0, 0, size.width(), size.height());
    int drawn = -1;
    int start = -1;
    for (Cel cel : cels) {
      if (turns || cel.frame.from() != start) {
        raster.erase();
        start = cel.frame.from();
        drawn = start;
      }
      cel.view.draw(drawn, cel.frame.to(), raster, meter);
      meter.advance(drawn - start + imageWork);
      drawn = cel.frame.to();

      // Only what was inked before or is inked now can have changed.
      Patch changed = before.union(raster.inked());
      changed = changed.isEmpty() ? new Patch(0, 0, 1, 1) : changed;
      palette.index(raster, size.width(), changed, indices);
      file.add(changed, indices, cel.delay);
      before = raster.inked();
    }
    file.end();
  }

  private static List<Cel> animation(Shot shot) {
    if (!shot.picture().animated() || shot.options().time() != null) {
      return List.of(new Cel(shot.stillView(), shot.still(), 0));
    }
    View view = shot.views(shot.whole(), List.of(shot.options().camera())).get(0);
    return Timing.of(shot.picture().frames()).stream()
        .map(showing -> new Cel(view, showing.frame(), showing.delay()))
        .toList();
  }

  private static List<Cel> turntable(Shot shot) {
    List<Camera> cameras =
        IntStream.range(0, TURNTABLE_STEPS)
            .mapToObj(step -> shot.options().camera().turned(360.0 * step / TURNTABLE_STEPS))
            .toList();
    return shot.views(shot.still(), cameras).stream()
        .map(view -> new Cel(view, shot.still(), TURNTABLE_DELAY))
        .toList();
  }
}
