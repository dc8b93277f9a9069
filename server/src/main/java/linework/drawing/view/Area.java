package linework.drawing.view;

import linework.drawing.scene.Stage;

/** A rectangle on an image, where y grows downward. */
public record Area(double left, double top, double right, double bottom) {
  /** A stage's y goes up, so its bottom is the least y, which an area calls its top. */
  public static Area of(Stage.Box box) {
    return new Area(box.left(), /* top= */ box.bottom(), box.right(), /* bottom= */ box.top());
  }

  /** The square that reaches this far each way from a point. */
  static Area around(double x, double y, double reach) {
    return new Area(x - reach, y - reach, x + reach, y + reach);
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public double middleX() {
    return (left + right) / 2;
  }

  public double middleY() {
    return (top + bottom) / 2;
  }

  public Area grown(double by) {
    return new Area(left - by, top - by, right + by, bottom + by);
  }

  Area union(Area other) {
    return new Area(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  boolean contains(double x, double y) {
    return x >= left && x <= right && y >= top && y <= bottom;
  }

  boolean meets(Area other) {
    return other.right >= left && other.left <= right && other.bottom >= top && other.top <= bottom;
  }
}
