package linework.drawing.scene;

/**
 * What the canvas showed for a while: the strokes from {@code from} up to, but not including,
 * {@code to}.
 *
 * @param start milliseconds since its picture began
 * @param duration the pause that showed it, or 0 for what stood when the picture ended
 */
public record Frame(int from, int to, long start, long duration) {
  public int strokeCount() {
    return to - from;
  }

  public boolean isEmpty() {
    return from == to;
  }

  /** When it ends, or the last time that a long can hold. */
  public long end() {
    return start + Math.min(duration, Long.MAX_VALUE - start);
  }
}
