package linework.export;

/** Receives strokes in an image's coordinates. */
interface Pen {
  /** An end's nearness is greater the closer it is to the camera. */
  void line(double x1, double y1, double near1, double x2, double y2, double near2, int rgb);

  /** A cubic Bézier curve, as x and y of its four points. The array may be used again. */
  void curve(double[] points, int rgb);
}
