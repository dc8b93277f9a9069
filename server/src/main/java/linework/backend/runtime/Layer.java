package linework.backend.runtime;

import linework.base.source.Code;

/** Curve's {@code Layer}: an array of {@link Curve}s, which other layers may share. */
public final class Layer {
  private Layer() {}

  public static long[][] of(long[]... curves) {
    return curves;
  }

  public static long size(long[][] layer) {
    return layer.length;
  }

  public static long[] curve(long[][] layer, long index, long place) {
    return layer[checked(layer, index, place)];
  }

  /** Changes the array, and gives it. */
  public static long[][] setCurve(long[][] layer, long index, long[] curve, long place) {
    layer[checked(layer, index, place)] = curve;
    return layer;
  }

  public static long[][] copy(long[][] layer) {
    return layer.clone();
  }

  public static void draw(LimitedCanvas canvas, long[][] layer, long place) {
    for (long[] curve : layer) {
      canvas.curve(curve, place);
    }
  }

  private static int checked(long[][] layer, long index, long place) {
    if (index < 0 || index >= layer.length) {
      throw noSuchCurve(layer.length, index, place);
    }
    return (int) index;
  }

  private static Failure noSuchCurve(int size, long index, long place) {
    String help =
        switch (size) {
          case 0 -> "it is empty; a Layer gets its size from its brackets, as in `l = [a, b];`";
          case 1 -> "its only curve is number 0";
          default -> "its " + size + " curves are numbered from 0 to " + (size - 1);
        };
    return new Failure(Code.OUT_OF_RANGE, "this Layer has no curve " + index, help, place);
  }
}
