package linework.features.preview.picture;

import java.util.BitSet;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Stage.Medium;
import linework.drawing.scene.Vector;
import linework.drawing.view.Camera.Target;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.Segment;

/**
 * Ink that the viewer paints with a drawing, such as its target. It is packed once, as lines, and
 * serves every view. Of very much ink it is only a {@link Sketch}.
 *
 * @param frame all of it, for fitting a view
 */
public record InkLayer(LiveFrame frame, StrokePacker.Strokes strokes) {
  /** The ink, for a viewer of this stage. */
  public static InkLayer of(Ink ink, Stage shown) {
    boolean spatial = shown.medium() == Medium.SPACE;
    Stage stage = new Stage(spatial ? Medium.SPACE : Medium.LINES);
    StrokeBuffer buffer = new StrokeBuffer(stage, 0, 0);
    for (Segment segment : ink.segments()) {
      Vector a = segment.start();
      Vector b = segment.end();
      if (spatial) {
        buffer.recorder.line(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), segment.color(), 0);
      } else {
        buffer.recorder.line(a.x(), a.y(), b.x(), b.y(), 0);
      }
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
            : whole(frame.scene(), origin));
  }

  private static StrokePacker.Strokes whole(Scene scene, Target origin) {
    StrokePacker packer = new StrokePacker(scene.stage(), origin);
    for (int stroke = 0; stroke < scene.strokeCount(); stroke++) {
      packer.add(scene, stroke, false);
    }
    return packer.pack();
  }
}
