package linework.drawing.scene;

import linework.drawing.color.Rgb;

/**
 * The colours of a recorder's strokes. It starts at the first stroke that is not black, so a black
 * drawing takes no room for them.
 */
final class ColorColumn {
  private final NumberTable colors = new NumberTable(1);
  private volatile int first = Integer.MAX_VALUE;

  /** The colours at one moment. The strokes before {@code first} are black. */
  record Snapshot(int first, NumberTable.Rows colors) {
    int get(int stroke) {
      return stroke < first ? Rgb.BLACK : (int) colors.get(stroke - first, 0);
    }
  }

  /** Call it for each stroke in turn, before readers can see that stroke. */
  void add(int stroke, int rgb) {
    if (rgb != Rgb.BLACK && stroke < first) {
      first = stroke;
    }
    if (stroke >= first) {
      colors.put(rgb).end();
    }
  }

  Snapshot snapshot() {
    return new Snapshot(first, colors.rows());
  }
}
