package linework.drawing.export.plot;

import static linework.drawing.export.plot.Tolerance.TOUCH;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import linework.drawing.view.Area;
import linework.drawing.view.Ruler;
import org.jspecify.annotations.Nullable;

/**
 * A k-d tree of nodes, from which they can be removed. An item is a position in the array of nodes
 * that the tree was made from.
 */
final class PointTree {
  /** No node is an item this many times, so a fuller cell can always be split. */
  private static final int LEAF_SIZE = 12;

  private final Nodes nodes;
  private final int[] nodeOfItem;
  // By position in the tree. A cell's points lie together in memory, which makes searches quicker.
  private final int[] items;
  private final double[] xs;
  private final double[] ys;

  /** Null once the item is removed. */
  private final @Nullable Cell[] leafOfItem;

  private final Cell root;

  // What a search has found so far, nearest first, with the squares of the distances.
  private int[] found = new int[0];
  private double[] distances = new double[0];

  /** A range of {@code items}. Unless it is a leaf, it is cut in the middle of its longer side. */
  private final class Cell {
    final @Nullable Cell parent;
    final int from;
    final int to;
    final Area box;
    final @Nullable Cell low;
    final @Nullable Cell high;
    int remaining;

    Cell(@Nullable Cell parent, int from, int to) {
      this.parent = parent;
      this.from = from;
      this.to = to;
      box = boxAround(from, to);
      remaining = to - from;
      if (remaining > LEAF_SIZE) {
        int middle = partition(from, to, box);
        low = new Cell(this, from, middle);
        high = new Cell(this, middle, to);
      } else {
        low = null;
        high = null;
        for (int i = from; i < to; i++) {
          leafOfItem[items[i]] = this;
        }
      }
    }
  }

  PointTree(Nodes nodes, int[] nodeOfItem) {
    this.nodes = nodes;
    this.nodeOfItem = nodeOfItem;
    items = IntStream.range(0, nodeOfItem.length).toArray();
    xs = Arrays.stream(nodeOfItem).mapToDouble(nodes::x).toArray();
    ys = Arrays.stream(nodeOfItem).mapToDouble(nodes::y).toArray();
    leafOfItem = new Cell[items.length];
    root = new Cell(null, 0, items.length);
  }

  boolean has(int item) {
    return leafOfItem[item] != null;
  }

  void remove(int item) {
    for (Cell cell = leafOfItem[item]; cell != null; cell = cell.parent) {
      cell.remaining--;
    }
    leafOfItem[item] = null;
  }

  /** This many of the items nearest to a node, nearest first, or all if there are fewer. */
  int[] nearest(int node, int count) {
    found = new int[Math.min(count, root.remaining)];
    distances = new double[found.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    search(root, nodes.x(node), nodes.y(node));
    return found;
  }

  /** Gives each node, removed or not, that touches the line between two nodes. */
  void forEachOnLine(int start, int end, IntConsumer action) {
    onLine(root, start, end, action);
  }

  private void search(Cell cell, double x, double y) {
    if (cell.remaining == 0 || toBox(cell.box, x, y) >= distances[found.length - 1]) {
      return;
    }
    if (cell.low != null && cell.high != null) {
      boolean lowFirst = isLow(cell.box, x, y);
      search(lowFirst ? cell.low : cell.high, x, y);
      search(lowFirst ? cell.high : cell.low, x, y);
      return;
    }
    for (int i = cell.from; i < cell.to; i++) {
      double dx = xs[i] - x;
      double dy = ys[i] - y;
      offer(items[i], dx * dx + dy * dy);
    }
  }

  private void offer(int item, double distance) {
    int place = found.length - 1;
    if (distance < distances[place] && has(item)) {
      for (; place > 0 && distance < distances[place - 1]; place--) {
        found[place] = found[place - 1];
        distances[place] = distances[place - 1];
      }
      found[place] = item;
      distances[place] = distance;
    }
  }

  /** The square of the distance to a box. */
  private static double toBox(Area box, double x, double y) {
    double dx = x < box.left() ? box.left() - x : x > box.right() ? x - box.right() : 0;
    double dy = y < box.top() ? box.top() - y : y > box.bottom() ? y - box.bottom() : 0;
    return dx * dx + dy * dy;
  }

  private void onLine(Cell cell, int start, int end, IntConsumer action) {
    if (!mayTouch(cell.box, nodes.x(start), nodes.y(start), nodes.x(end), nodes.y(end))) {
      return;
    }
    if (cell.low != null && cell.high != null) {
      onLine(cell.low, start, end, action);
      onLine(cell.high, start, end, action);
      return;
    }
    for (int i = cell.from; i < cell.to; i++) {
      if (nodes.distance(nodeOfItem[items[i]], start, end) <= TOUCH) {
        action.accept(nodeOfItem[items[i]]);
      }
    }
  }

  /**
   * Tests a line against a box on three separating axes: x, y and the line's normal. All lengths
   * are doubled.
   */
  private static boolean mayTouch(Area box, double x1, double y1, double x2, double y2) {
    double width = box.width() + 2 * TOUCH;
    double height = box.height() + 2 * TOUCH;
    double x = 2 * box.middleX() - x1 - x2;
    double y = 2 * box.middleY() - y1 - y2;
    double dx = x2 - x1;
    double dy = y2 - y1;
    return Math.abs(x) <= width + Math.abs(dx)
        && Math.abs(y) <= height + Math.abs(dy)
        && Math.abs(x * dy - y * dx) <= width * Math.abs(dy) + height * Math.abs(dx);
  }

  private Area boxAround(int from, int to) {
    Ruler ruler = new Ruler();
    for (int i = from; i < to; i++) {
      ruler.include(xs[i], ys[i]);
    }
    return ruler.extent();
  }

  /** Puts the items in the low half of their box first, and gives the position of the others. */
  private int partition(int from, int to, Area box) {
    int middle = from;
    for (int i = from; i < to; i++) {
      if (isLow(box, xs[i], ys[i])) {
        swap(xs, i, middle);
        swap(ys, i, middle);
        int item = items[i];
        items[i] = items[middle];
        items[middle++] = item;
      }
    }
    return middle;
  }

  private static boolean isLow(Area box, double x, double y) {
    return box.width() >= box.height() ? x < box.middleX() : y < box.middleY();
  }

  private static void swap(double[] values, int i, int j) {
    double value = values[i];
    values[i] = values[j];
    values[j] = value;
  }
}
