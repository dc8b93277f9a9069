package linework.drawing.raster;

/**
 * The order in which the pixels of a line's box are tried. Steps go along u, the axis on which the
 * line is longer, and each step inks some pixels along v, the other axis.
 *
 * @param steep whether u is the image's y, and v its x
 * @param strideU how a pixel's index changes from one step to the next
 */
record Sweep(boolean steep, int firstU, int endU, int strideU, int firstV, int endV, int strideV) {
  static Sweep of(double dx, double dy, PixelBox box, int imageWidth) {
    boolean steep = Math.abs(dy) >= Math.abs(dx);
    return new Sweep(
        steep,
        steep ? box.top() : box.left(),
        steep ? box.bottom() : box.right(),
        steep ? imageWidth : 1,
        steep ? box.left() : box.top(),
        steep ? box.right() : box.bottom(),
        steep ? 1 : imageWidth);
  }

  double u(double x, double y) {
    return steep ? y : x;
  }

  double v(double x, double y) {
    return steep ? x : y;
  }

  int pixel(int u, int v) {
    return u * strideU + v * strideV;
  }
}
