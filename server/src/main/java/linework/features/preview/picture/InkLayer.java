package linework.features.preview.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Stage.Medium;
import linework.drawing.scene.Vector;
import linework.drawing.view.Camera.Target;
import linework.features.compare.DrawingGrader;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.Segment;

/**
 * Ink that the viewer paints with a drawing, such as its target. It is packed once, as lines, and
 * serves every view. Of very much ink it is only a {@link Sketch}.
 *
 * @param frame all of the ink, for fitting a view
 * @param frames empty unless it is an animated target, whose {@code strokes} are its last frame
 */
public record InkLayer(LiveFrame frame, StrokePacker.Strokes strokes, List<TimedStrokes> frames) {
  private static final int MOST_FRAMES = 500;

  /** A frame that shows for some milliseconds. */
  public record TimedStrokes(long duration, StrokePacker.Strokes strokes) {}

  /** A target's ink. Of a long or large animation, only frames at even steps are kept. */
  public static InkLayer of(DrawingGrader target, Stage shown) {
    int count = target.frameCount();
    Ink last = target.inkOf(count - 1);
    InkLayer still = of(last, shown);
    if (count == 1) {
      return still;
    }
    int largest = Math.max(last.segments().size(), target.inkOf(count / 2).segments().size());
    int kept =
        Math.min(count, Math.max(4, Math.min(MOST_FRAMES, Drawing.MOST_STROKES / (largest + 1))));
    List<Segment> all = new ArrayList<>(last.segments());
    List<TimedStrokes> frames = new ArrayList<>();
    for (int i = 0; i < kept; i++) {
      int first = i * count / kept;
      Ink ink = target.inkOf(first);
      all.addAll(ink.segments());
      long duration =
          IntStream.range(first, (i + 1) * count / kept)
              .mapToLong(target.target()::durationOf)
              .sum();
      frames.add(new TimedStrokes(duration, of(ink, shown).strokes));
    }
    return new InkLayer(of(new Ink(all), shown).frame, still.strokes, frames);
  }

  /** The ink, for a viewer of this stage. */
  public static InkLayer of(Ink ink, Stage shown) {
    boolean spatial = shown.medium() == Medium.SPACE;
    Stage stage = new Stage(spatial ? Medium.SPACE : Medium.LINES);
    StrokeBuffer buffer = new StrokeBuffer(stage, 0, 0);
    for (Segment segment : ink.segments()) {
      Vector a = segment.start();
      Vector b = segment.end();
      buffer.recorder.line(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), segment.color(), 0);
    }
    LiveFrame frame = new LiveFrame(buffer, buffer.size(), 0, 0, 0);
    Bounds box = ink.bounds();
    Vector first = ink.isEmpty() ? Vector.ZERO : ink.segments().get(0).start();
    Target origin =
        new Target(first.x(), first.y(), spatial ? first.z() : 0, box.size() > 0 ? box.size() : 1);
    return new InkLayer(
        frame,
        frame.count() > Drawing.MOST_STROKES
            ? Sketch.of(frame, origin, new BitSet())
            : whole(frame.scene(), origin),
        List.of());
  }

  private static StrokePacker.Strokes whole(Scene scene, Target origin) {
    StrokePacker packer = new StrokePacker(scene.stage(), origin);
    for (int stroke = 0; stroke < scene.strokeCount(); stroke++) {
      packer.add(scene, stroke, false);
    }
    return packer.pack();
  }
}
