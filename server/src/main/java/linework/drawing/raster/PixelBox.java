package linework.drawing.raster;

/**
 * The pixels of an image from {@code left} and {@code top} up to, but not including, the others.
 */
public record PixelBox(int left, int top, int right, int bottom) {
  public int width() {
    return right - left;
  }

  public int height() {
    return bottom - top;
  }

  public boolean isEmpty() {
    return left >= right || top >= bottom;
  }

  public PixelBox union(PixelBox other) {
    return new PixelBox(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }
}
