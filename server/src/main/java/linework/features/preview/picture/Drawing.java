package linework.features.preview.picture;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import linework.drawing.lsystem.Fractal;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.FractalStrokes;
import linework.drawing.view.View;
import linework.features.preview.picture.StrokePacker.Strokes;
import org.jspecify.annotations.Nullable;

/**
 * What a viewer paints, in the plainest form that is small enough: every stroke of some frames, or
 * else the strokes that show in its view, or else an image of that view.
 *
 * @param view the one view that it is good for, or null when it holds every stroke
 * @param sketch for a big drawing in space, a rough stand-in to show while the camera moves
 * @param fractal null unless the frame is a fractal, which can be zoomed far further
 */
public record Drawing(
    List<Frame> frames,
    @Nullable View view,
    @Nullable Strokes strokes,
    @Nullable ViewImage image,
    @Nullable Strokes sketch,
    @Nullable FractalFacts fractal) {
  public static final int MOST_STROKES = 20_000;

  /** How much of an animation is sent at once. */
  public static final long BATCH_MILLISECONDS = 1500;

  private static final int MOST_FRAMES = 500;

  /**
   * A {@link LiveFrame} as the viewer knows it.
   *
   * @param from the index in {@code strokes} of the frame's first stroke
   * @param unprinted how many characters at the end of the output come after it
   */
  record Frame(
      long time,
      long duration,
      BigInteger strokeCount,
      @Nullable Bounds bounds,
      int from,
      long unprinted) {
    static Frame of(LiveFrame frame, int from, long printed) {
      return new Frame(
          frame.time(),
          frame.duration(),
          frame.strokeCount(),
          frame.bounds().orElse(null),
          from,
          Math.max(0, printed - frame.printed()));
    }
  }

  /**
   * What a viewer must know of a fractal.
   *
   * @param strokeCount in digits, which JavaScript does not round
   * @param closest the height of the closest view worth having
   */
  record FractalFacts(String strokeCount, double closest) {}

  /** As many of the frames, from the first on, as one answer has room for. */
  public static List<LiveFrame> batch(List<LiveFrame> frames) {
    LiveFrame first = frames.get(0);
    int size = 1;
    while (size < Math.min(frames.size(), MOST_FRAMES)
        && frames.get(size).time() < first.end() + BATCH_MILLISECONDS
        && first.fractal() == null
        && frames.get(size).fractal() == null
        && frames.get(size).next() - first.buffer().first <= MOST_STROKES) {
      size++;
    }
    return frames.subList(0, size);
  }

  /** Every stroke of a batch, which must have few enough. */
  public static Drawing whole(
      Stage stage,
      List<LiveFrame> batch,
      Target origin,
      Function<LiveFrame, BitSet> litIn,
      long printed) {
    StrokePacker packer = new StrokePacker(stage, origin);
    List<Frame> frames = new ArrayList<>();
    StrokeBuffer buffer = null;
    int from = 0;
    for (LiveFrame frame : batch) {
      // Frames with no clear between them share their strokes.
      if (!frame.buffer().equals(buffer)) {
        buffer = frame.buffer();
        from = packer.count();
      }
      Scene scene = frame.scene();
      BitSet lit = litIn.apply(frame);
      for (int stroke = packer.count() - from; stroke < frame.count(); stroke++) {
        packer.add(scene, stroke, lit.get(stroke));
      }
      frames.add(Frame.of(frame, from, printed));
    }
    return new Drawing(frames, null, packer.pack(), null, null, null);
  }

  /** What one view shows of the first strokes of a frame. */
  public static Drawing seen(
      Stage stage, LiveFrame all, int upTo, View view, Target target, BitSet lit) {
    LiveFrame frame = all.upTo(upTo);
    List<Frame> frames = List.of(Frame.of(all, 0, 0));
    Strokes sketch = stage.medium() == Stage.Medium.SPACE ? Sketch.of(frame, target, lit) : null;
    Strokes visible = VisibleStrokes.of(frame, view, target, lit);
    return new Drawing(
        frames,
        view.aimedAt(target),
        visible,
        visible == null ? ViewImage.of(frame, view, target, lit) : null,
        sketch,
        null);
  }

  /**
   * What one view shows of the first lines of a frame's fractal.
   *
   * @param lit the same fractal with only its lit lines, if any are
   */
  public static Drawing seen(
      LiveFrame frame,
      Fractal fractal,
      BigInteger upTo,
      View view,
      Target target,
      @Nullable Fractal lit) {
    FractalStrokes lines = new FractalStrokes(fractal, upTo);
    Strokes visible = VisibleStrokes.of(frame.scene().stage(), lines, view, target, lit);
    return new Drawing(
        List.of(Frame.of(frame, 0, 0)),
        view.aimedAt(target),
        visible,
        visible == null ? ViewImage.of(lines, view, target, lit) : null,
        null,
        new FractalFacts(fractal.lines().toString(), fractal.closestView()));
  }
}
