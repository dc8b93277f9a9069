package linework.drawing.scene;

/**
 * The smallest box around some strokes. A flat drawing's z is 0, and no strokes give the origin.
 */
public record Bounds(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
  public static final Bounds ORIGIN = new Bounds(0, 0, 0, 0, 0, 0);

  /** The box with two opposite corners. */
  public static Bounds between(Vector a, Vector b) {
    return new Bounds(a.x(), a.y(), a.z(), a.x(), a.y(), a.z())
        .union(new Bounds(b.x(), b.y(), b.z(), b.x(), b.y(), b.z()));
  }

  public Vector least() {
    return new Vector(minX, minY, minZ);
  }

  public Vector most() {
    return new Vector(maxX, maxY, maxZ);
  }

  public Vector middle() {
    return least().plus(most()).times(0.5);
  }

  /** The length of its longest side. */
  public double size() {
    return Math.max(Math.max(maxX - minX, maxY - minY), maxZ - minZ);
  }

  public double diagonal() {
    return most().minus(least()).length();
  }

  public Bounds grown(double by) {
    return new Bounds(minX - by, minY - by, minZ - by, maxX + by, maxY + by, maxZ + by);
  }

  public Bounds union(Bounds other) {
    return new Bounds(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.min(minZ, other.minZ),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY),
        Math.max(maxZ, other.maxZ));
  }

  static Bounds of(Scene scene, int from, int to) {
    if (from >= to) {
      return ORIGIN;
    }
    Builder box = new Builder();
    for (int s = from; s < to; s++) {
      box.addStroke(scene, s);
    }
    return box.build();
  }

  /** A box that grows to hold what is added. */
  public static final class Builder {
    private final Range xs = new Range();
    private final Range ys = new Range();
    private final Range zs = new Range();

    public void add(double x, double y, double z) {
      xs.add(x);
      ys.add(y);
      zs.add(z);
    }

    public Bounds build() {
      return new Bounds(xs.min, ys.min, zs.min, xs.max, ys.max, zs.max);
    }

    private void addStroke(Scene scene, int s) {
      int last = scene.pointCount() - 1;
      add(scene.x(s, 0), scene.y(s, 0), scene.z(s, 0));
      add(scene.x(s, last), scene.y(s, last), scene.z(s, last));
      if (last > 1) {
        xs.addTurns(scene.x(s, 0), scene.x(s, 1), scene.x(s, 2), scene.x(s, 3));
        ys.addTurns(scene.y(s, 0), scene.y(s, 1), scene.y(s, 2), scene.y(s, 3));
      }
    }
  }

  private static final class Range {
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    void add(double value) {
      if (value < min) {
        min = value;
      }
      if (value > max) {
        max = value;
      }
    }

    /** A curve can bulge past its ends. It turns back where its derivative, a quadratic, is 0. */
    void addTurns(double p0, double p1, double p2, double p3) {
      if (Math.min(p1, p2) >= min && Math.max(p1, p2) <= max) {
        return;
      }
      double a = p3 - p0 + 3 * (p1 - p2);
      double b = 2 * (p0 - 2 * p1 + p2);
      double c = p1 - p0;
      double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
      for (double t : new double[] {q / a, c / q}) {
        if (t > 0 && t < 1) {
          add(((a * t + 1.5 * b) * t + 3 * c) * t + p0);
        }
      }
    }
  }
}
