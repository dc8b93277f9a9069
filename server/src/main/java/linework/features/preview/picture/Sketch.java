package linework.features.preview.picture;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Scene;
import linework.drawing.view.Camera.Target;

/**
 * A rough stand-in for a big drawing in space, with few enough strokes to paint while it turns.
 *
 * <p>A grid is laid over the drawing. Strokes are joined until they leave a cell, and only the
 * first line between any two cells is kept. Keeping every hundredth stroke would be simpler, but of
 * a star that is drawn again and again, that is always the same side.
 */
final class Sketch {
  static final int MOST_STROKES = 6_000;

  /** The finest grid has two to this power of cells each way. */
  private static final int AXIS_BITS = 10;

  private final Scene scene;
  private final Bounds box;
  private final int cells;
  private final double cellsPerUnit;

  private Sketch(Scene scene, Bounds box, int cells) {
    this.scene = scene;
    this.box = box;
    this.cells = cells;
    this.cellsPerUnit = cells / box.size();
  }

  /** Takes the finest grid that leaves few enough strokes. A grid of one cell always does. */
  static StrokePacker.Strokes of(LiveFrame frame, Target origin, BitSet lit) {
    Scene scene = frame.scene();
    Bounds box = frame.bounds().orElseGet(() -> scene.bounds(0, 0));
    for (int cells = 1 << AXIS_BITS; ; cells /= 2) {
      StrokePacker packer = new StrokePacker(scene.stage(), origin);
      if (new Sketch(scene, box, cells).fits(frame.count(), lit, packer)) {
        return packer.pack();
      }
    }
  }

  private boolean fits(int count, BitSet lit, StrokePacker packer) {
    Set<Long> kept = new HashSet<>();
    int first = 0;
    while (first < count && packer.count() <= MOST_STROKES) {
      int from = cell(first, 0);
      int last = first;
      int to = cell(last, 1);
      while (to == from && last + 1 < count && scene.followsOn(last + 1)) {
        to = cell(++last, 1);
      }
      if (kept.add(key(from, to, lit.get(last)))) {
        packer.addJoined(scene, first, last, lit.get(last));
      }
      first = last + 1;
    }
    return packer.count() <= MOST_STROKES;
  }

  private int cell(int stroke, int point) {
    return index(scene.x(stroke, point) - box.minX()) << (2 * AXIS_BITS)
        | index(scene.y(stroke, point) - box.minY()) << AXIS_BITS
        | index(scene.z(stroke, point) - box.minZ());
  }

  private int index(double offset) {
    return Math.min(cells - 1, (int) (offset * cellsPerUnit));
  }

  /** A lit line is kept even where an unlit one already lies. */
  private static long key(int fromCell, int toCell, boolean lit) {
    return ((long) fromCell << (3 * AXIS_BITS) | toCell) << 1 | (lit ? 1 : 0);
  }
}
