package linework.backend.runtime;

import linework.base.source.Code;

/** Curve's {@code Layer}: an array of curves that is never changed. */
public final class Layer {
  private Layer() {}

  public static Curve[] of(Curve... curves) {
    return curves;
  }

  public static long size(Curve[] layer) {
    return layer.length;
  }

  public static Curve curve(Curve[] layer, long index, long place) {
    return layer[checked(layer, index, place)];
  }

  public static Curve[] withCurve(Curve[] layer, long index, Curve curve, long place) {
    Curve[] changed = layer.clone();
    changed[checked(layer, index, place)] = curve;
    return changed;
  }

  public static void draw(LimitedCanvas canvas, Curve[] layer, long place) {
    for (Curve curve : layer) {
      canvas.curve(curve, place);
    }
  }

  private static int checked(Curve[] layer, long index, long place) {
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
