package linework.export;

/**
 * The pixels of an image from {@code left} and {@code top} up to, but not including, the others.
 */
record Patch(int left, int top, int right, int bottom) {
  int width() {
    return right - left;
  }

  int height() {
    return bottom - top;
  }

  boolean isEmpty() {
    return left >= right;
  }

  Patch union(Patch other) {
    return new Patch(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }
}
