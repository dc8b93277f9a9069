package linework.drawing.export.plot;

import static linework.drawing.export.plot.Tolerance.TOUCH;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A k-d tree of nodes, from which they can be removed. An item is a position in the array of nodes
 * that the tree was made from.
 *
 * <p>It is laid out like a heap: cell 1 holds all of the items, and cells {@code 2c} and {@code 2c
 * + 1} each hold half of those of cell {@code c}. Each cell's items are one range of {@code items}.
 */
final class PointTree {
  private static final int LEAF_SIZE = 12;

  private final Nodes nodes;
  private final int[] nodeOfItem;
  private final int[] items;

  /** The x and y of each of {@code items}, kept beside each other for the processor's cache. */
  private final double[] points;

  /** For each cell, the least x and y and the greatest x and y. */
  private final double[] boxes;

  private final int[] leafOfItem;
  private final int[] removedInCell;
  private final boolean[] removed;

  // What a search has found so far, nearest first, with the squares of the distances.
  private int[] found = new int[0];
  private double[] distances = new double[0];

  PointTree(Nodes nodes, int[] nodeOfItem) {
    this.nodes = nodes;
    this.nodeOfItem = nodeOfItem;
    items = new int[nodeOfItem.length];
    points = new double[2 * items.length];
    for (int item = 0; item < items.length; item++) {
      items[item] = item;
      points[2 * item] = nodes.x(nodeOfItem[item]);
      points[2 * item + 1] = nodes.y(nodeOfItem[item]);
    }
    removedInCell = new int[4 * Integer.highestOneBit(items.length / LEAF_SIZE + 1)];
    boxes = new double[4 * removedInCell.length];
    leafOfItem = new int[items.length];
    removed = new boolean[items.length];
    build(1, 0, items.length);
  }

  boolean has(int item) {
    return !removed[item];
  }

  void remove(int item) {
    removed[item] = true;
    for (int cell = leafOfItem[item]; cell > 0; cell /= 2) {
      removedInCell[cell]++;
    }
  }

  /** This many of the items nearest to a node, nearest first, or all if there are fewer. */
  int[] nearest(int node, int count) {
    found = new int[Math.min(count, items.length - removedInCell[1])];
    distances = new double[found.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    search(1, 0, items.length, nodes.x(node), nodes.y(node));
    return found;
  }

  /** Gives each node, removed or not, that touches the line between two nodes. */
  void forEachOnLine(int start, int end, IntConsumer action) {
    onLine(1, 0, items.length, start, end, action);
  }

  private void search(int cell, int from, int to, double x, double y) {
    if (removedInCell[cell] == to - from) {
      return;
    }
    if (to - from <= LEAF_SIZE) {
      for (int i = from; i < to; i++) {
        double dx = points[2 * i] - x;
        double dy = points[2 * i + 1] - y;
        offer(items[i], dx * dx + dy * dy);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double toLow = toBox(2 * cell, x, y);
    double toHigh = toBox(2 * cell + 1, x, y);
    for (int turn = 0; turn < 2; turn++) {
      boolean low = (toLow <= toHigh) == (turn == 0);
      if ((low ? toLow : toHigh) < distances[found.length - 1]) {
        search(low ? 2 * cell : 2 * cell + 1, low ? from : middle, low ? middle : to, x, y);
      }
    }
  }

  private void offer(int item, double distance) {
    int place = found.length - 1;
    if (distance < distances[place] && !removed[item]) {
      for (; place > 0 && distance < distances[place - 1]; place--) {
        found[place] = found[place - 1];
        distances[place] = distances[place - 1];
      }
      found[place] = item;
      distances[place] = distance;
    }
  }

  /** The square of the distance to a cell's box. */
  private double toBox(int cell, double x, double y) {
    double dx = outside(x, boxes[4 * cell], boxes[4 * cell + 2]);
    double dy = outside(y, boxes[4 * cell + 1], boxes[4 * cell + 3]);
    return dx * dx + dy * dy;
  }

  private static double outside(double value, double low, double high) {
    return value < low ? low - value : value > high ? value - high : 0;
  }

  private void onLine(int cell, int from, int to, int start, int end, IntConsumer action) {
    if (!mayTouch(cell, nodes.x(start), nodes.y(start), nodes.x(end), nodes.y(end))) {
      return;
    }
    if (to - from > LEAF_SIZE) {
      onLine(2 * cell, from, (from + to) >>> 1, start, end, action);
      onLine(2 * cell + 1, (from + to) >>> 1, to, start, end, action);
      return;
    }
    for (int i = from; i < to; i++) {
      if (nodes.distance(nodeOfItem[items[i]], start, end) <= TOUCH) {
        action.accept(nodeOfItem[items[i]]);
      }
    }
  }

  /**
   * Tests a line against a cell's box on three separating axes: x, y and the line's normal. All
   * lengths are doubled.
   */
  private boolean mayTouch(int cell, double x1, double y1, double x2, double y2) {
    double width = boxes[4 * cell + 2] - boxes[4 * cell] + 2 * TOUCH;
    double height = boxes[4 * cell + 3] - boxes[4 * cell + 1] + 2 * TOUCH;
    double x = boxes[4 * cell + 2] + boxes[4 * cell] - x1 - x2;
    double y = boxes[4 * cell + 3] + boxes[4 * cell + 1] - y1 - y2;
    double dx = x2 - x1;
    double dy = y2 - y1;
    return Math.abs(x) <= width + Math.abs(dx)
        && Math.abs(y) <= height + Math.abs(dy)
        && Math.abs(x * dy - y * dx) <= width * Math.abs(dy) + height * Math.abs(dx);
  }

  private void build(int cell, int from, int to) {
    for (int axis = 0; axis < 2; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double value = points[2 * i + axis];
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      boxes[4 * cell + axis] = low;
      boxes[4 * cell + 2 + axis] = high;
    }
    if (to - from <= LEAF_SIZE) {
      for (int i = from; i < to; i++) {
        leafOfItem[items[i]] = cell;
      }
      return;
    }
    boolean wide =
        boxes[4 * cell + 2] - boxes[4 * cell] >= boxes[4 * cell + 3] - boxes[4 * cell + 1];
    int middle = (from + to) >>> 1;
    select(from, to - 1, middle, wide ? 0 : 1);
    build(2 * cell, from, middle);
    build(2 * cell + 1, middle, to);
  }

  /** Hoare's quickselect: no item before the middle is further along the axis than one after. */
  private void select(int first, int last, int middle, int axis) {
    for (int low = first, high = last; low < high; ) {
      // The pivot's place is scrambled, since drawings are full of the patterns that slow it down.
      int place = low + Math.floorMod(low * 0x9E3779B9 + high * 0x85EBCA6B, high - low + 1);
      double pivot = points[2 * place + axis];
      int i = low;
      int j = high;
      while (i <= j) {
        while (points[2 * i + axis] < pivot) {
          i++;
        }
        while (points[2 * j + axis] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      low = j < middle ? i : low;
      high = middle < i ? j : high;
    }
  }

  private void swap(int i, int j) {
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
    for (int axis = 0; axis < 2; axis++) {
      double value = points[2 * i + axis];
      points[2 * i + axis] = points[2 * j + axis];
      points[2 * j + axis] = value;
    }
  }
}
