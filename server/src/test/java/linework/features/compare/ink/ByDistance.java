package linework.features.compare.ink;

/** Compares ink by a distance alone, with no limit on the steps. */
public final class ByDistance {
  private ByDistance() {}

  public static InkDifference between(Ink drawing, Ink target, double distance) {
    return InkDifference.between(drawing, target, InkTolerance.of(distance), Budget.unlimited());
  }

  public static boolean matches(Ink drawing, Ink target, double distance) {
    return InkDifference.matches(drawing, target, InkTolerance.of(distance), Budget.unlimited());
  }
}
