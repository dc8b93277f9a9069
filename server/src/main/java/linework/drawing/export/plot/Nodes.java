package linework.drawing.export.plot;

import static linework.drawing.export.plot.Tolerance.TOUCH;

import java.util.Arrays;
import linework.drawing.geometry.Distance;
import linework.drawing.geometry.LineSegment;

/** Numbers the points on a sheet from 0, giving points that touch the same number. */
final class Nodes {
  /** Wide enough that most points are near only one cell of the grid. */
  private static final double CELL = 8 * TOUCH;

  private static final int NONE = -1;

  private double[] coordinates = new double[0];
  private int count;

  // A hash table of the grid's cells, in which each slot starts a chain of nodes.
  private int[] slots = new int[0];
  private int[] next = new int[0];

  Nodes() {
    grow(16);
  }

  int count() {
    return count;
  }

  double x(int node) {
    return coordinates[2 * node];
  }

  double y(int node) {
    return coordinates[2 * node + 1];
  }

  double distance(int node, int other) {
    return Distance.of(x(node) - x(other), y(node) - y(other));
  }

  /** From a node to the line between two others. */
  double distance(int node, int start, int end) {
    return new LineSegment(x(start), y(start), x(end), y(end)).distanceTo(x(node), y(node), 0);
  }

  /**
   * The oldest node that the point touches, or else a new node. So a point always gets the same
   * node.
   */
  int at(double x, double y) {
    int found = count;
    for (int row = cell(y - TOUCH), lastRow = cell(y + TOUCH); row <= lastRow; row++) {
      for (int column = cell(x - TOUCH), last = cell(x + TOUCH); column <= last; column++) {
        for (int node = slots[slot(column, row)]; node != NONE; node = next[node]) {
          double dx = x(node) - x;
          double dy = y(node) - y;
          if (node < found && dx * dx + dy * dy <= TOUCH * TOUCH) {
            found = node;
          }
        }
      }
    }
    if (found == count) {
      if (count == next.length) {
        grow(2 * count);
      }
      coordinates[2 * count] = x;
      coordinates[2 * count + 1] = y;
      index(count++);
    }
    return found;
  }

  private void grow(int capacity) {
    coordinates = Arrays.copyOf(coordinates, 2 * capacity);
    next = new int[capacity];
    slots = new int[2 * capacity];
    Arrays.fill(slots, NONE);
    for (int node = 0; node < count; node++) {
      index(node);
    }
  }

  private void index(int node) {
    int slot = slot(cell(x(node)), cell(y(node)));
    next[node] = slots[slot];
    slots[slot] = node;
  }

  private static int cell(double coordinate) {
    return (int) (coordinate * (1 / CELL));
  }

  private int slot(int column, int row) {
    long mixed = (column * 0x9E3779B97F4A7C15L + row) * 0xBF58476D1CE4E5B9L;
    return (int) (mixed >>> 32) & (slots.length - 1);
  }
}
