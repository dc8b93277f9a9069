package linework.features.compare.ink;

import java.util.Arrays;
import java.util.List;

/**
 * Segments as rows of numbers, which are reordered so that each {@link SegmentGroup} has one range.
 * An array of objects is several times slower.
 */
final class SegmentRows {
  // A row has the coordinates of a segment's start and of its end, its colour, and its index.
  static final int END = 3;
  static final int COLOR = 6;
  private static final int INDEX = 7;
  private static final int WIDTH = 8;

  private static final int SAMPLES = 8;

  private final double[] numbers;

  SegmentRows(List<Segment> segments) {
    numbers = new double[WIDTH * segments.size()];
    for (int i = 0; i < segments.size(); i++) {
      System.arraycopy(rowOf(segments.get(i)), 0, numbers, WIDTH * i, INDEX);
      numbers[WIDTH * i + INDEX] = i;
    }
  }

  /** A segment's row, in a standard direction: rising along the axis that it follows most. */
  static double[] rowOf(Segment s) {
    double dx = s.x2() - s.x1();
    double dy = s.y2() - s.y1();
    double dz = s.z2() - s.z1();
    double most = Math.abs(dx) >= Math.abs(dy) ? dx : dy;
    return (Math.abs(most) >= Math.abs(dz) ? most : dz) < 0
        ? new double[] {s.x2(), s.y2(), s.z2(), s.x1(), s.y1(), s.z1(), s.color()}
        : new double[] {s.x1(), s.y1(), s.z1(), s.x2(), s.y2(), s.z2(), s.color()};
  }

  /** A row's segment. Its {@link Segment#stroke} is its index in the list that was given. */
  Segment get(int row) {
    int at = WIDTH * row;
    return new Segment(
        numbers[at],
        numbers[at + 1],
        numbers[at + 2],
        numbers[at + END],
        numbers[at + END + 1],
        numbers[at + END + 2],
        (int) numbers[at + COLOR],
        (int) numbers[at + INDEX]);
  }

  /** Widens the range of each column up to {@link #COLOR}, so that it holds a row. */
  void include(int row, double[] low, double[] high) {
    for (int column = 0; column <= COLOR; column++) {
      double value = numbers[WIDTH * row + column];
      if (value < low[column]) {
        low[column] = value;
      }
      if (value > high[column]) {
        high[column] = value;
      }
    }
  }

  /** The median of a column in a sample of some rows. A few far strokes do not shift it. */
  double median(int from, int to, int column) {
    double[] sample = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      sample[i] = numbers[WIDTH * (from + i * ((to - from) / SAMPLES)) + column];
    }
    Arrays.sort(sample);
    return sample[SAMPLES / 2];
  }

  /** Puts the rows that are below a value in a column first, and gives the first of the others. */
  int partition(int from, int to, int column, double value) {
    int first = from;
    int last = to - 1;
    while (first <= last) {
      if (numbers[WIDTH * first + column] < value) {
        first++;
      } else if (numbers[WIDTH * last + column] < value) {
        swap(first++, last--);
      } else {
        last--;
      }
    }
    return first;
  }

  private void swap(int row, int other) {
    for (int column = 0; column < WIDTH; column++) {
      double moved = numbers[WIDTH * row + column];
      numbers[WIDTH * row + column] = numbers[WIDTH * other + column];
      numbers[WIDTH * other + column] = moved;
    }
  }
}
