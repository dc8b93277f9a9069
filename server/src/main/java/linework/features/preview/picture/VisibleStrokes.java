package linework.features.preview.picture;

import java.util.BitSet;
import linework.drawing.lsystem.Fractal;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.FractalStrokes;
import linework.drawing.view.Pen;
import linework.drawing.view.View;
import linework.drawing.view.Viewport;
import org.jspecify.annotations.Nullable;

/** A pen that packs each stroke of which anything shows, until they are too many to send. */
final class VisibleStrokes implements Pen {
  private final Scene scene;
  private final BitSet lit;
  private final StrokePacker packer;
  private int lastStroke = -1;

  private VisibleStrokes(Scene scene, Target target, BitSet lit) {
    this.scene = scene;
    this.lit = lit;
    this.packer = new StrokePacker(scene.stage(), target);
  }

  /** The strokes in view, or null if they are too many to send. */
  static StrokePacker.@Nullable Strokes of(LiveFrame frame, View view, Target target, BitSet lit) {
    VisibleStrokes visible = new VisibleStrokes(frame.scene(), target, lit);
    view.viewport(target, 1).draw(frame, visible);
    return visible.isDone() ? null : visible.packer.pack();
  }

  /**
   * A fractal's lines in view, or null if they are too many. Its lines are found in pixels to keep
   * them exact at any zoom.
   */
  static StrokePacker.@Nullable Strokes of(
      Stage stage, FractalStrokes lines, View view, Target target, @Nullable Fractal lit) {
    Viewport viewport = view.viewport(target, 1);
    if (lines.surelyShowsMoreThan(Drawing.MOST_STROKES, viewport)) {
      return null;
    }
    StrokePacker packer = new StrokePacker(stage, target);
    boolean all =
        lines.readLines(
            viewport,
            (ends, rgb, path) -> {
              packer.addSeen(ends, view, rgb, lit != null && lit.draws(path.get()));
              return packer.count() <= Drawing.MOST_STROKES;
            });
    return all ? packer.pack() : null;
  }

  @Override
  public void line(
      int stroke, double x1, double y1, double near1, double x2, double y2, double near2, int rgb) {
    if (stroke != lastStroke) {
      lastStroke = stroke;
      packer.add(scene, stroke, lit.get(stroke));
    }
  }

  @Override
  public boolean isDone() {
    return packer.count() > Drawing.MOST_STROKES;
  }
}
