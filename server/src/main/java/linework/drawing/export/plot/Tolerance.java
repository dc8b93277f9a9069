package linework.drawing.export.plot;

/**
 * How far each step may move ink, in millimetres. With the rounding to micrometres in the file,
 * they add up to less than the 0.05 mm that a plot promises. {@link #TOUCH} counts twice: once when
 * a point becomes a node, and once when a line is bent to pass through another's node.
 */
final class Tolerance {
  /** A Bézier whose controls are this near the line between its ends is that line. */
  static final double STRAIGHT = 0.002;

  /** Points this near each other are one node. */
  static final double TOUCH = 0.003;

  /** Lines that fit in a strip this wide are parts of one line. */
  static final double STRIP = 0.006;

  /** A node this near the line that would replace it is left out. */
  static final double NEEDLESS_NODE = 0.01;

  private Tolerance() {}
}
