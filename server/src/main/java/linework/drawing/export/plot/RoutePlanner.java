package linework.drawing.export.plot;

import java.util.stream.IntStream;
import linework.drawing.export.ProgressMeter;

/**
 * Finds a short route: it improves routes that begin at several gates, within a budget of steps.
 */
final class RoutePlanner {
  /** A route with more ends is not improved: the budget would reach too few of them to matter. */
  private static final int MOST_ENDS_TO_IMPROVE = 100_000;

  /** A round of improvement must save this many millimetres for another to follow. */
  private static final double WORTHWHILE = 0.01;

  /** Much further from the corner than any sheet reaches. */
  private static final double FAR = 1e7;

  private final Gates gates;
  private final ProgressMeter meter;
  private long stepsLeft;

  RoutePlanner(Gates gates, long steps, ProgressMeter meter) {
    this.gates = gates;
    this.meter = meter;
    stepsLeft = steps;
  }

  /** Plans a route for a pen that is now at (x, y). */
  Route plan(double x, double y) {
    int nearest = gates.nearest(x, y);
    Route best = new Route(gates, nearest, meter);
    if (gates.endCount() == 2 || gates.endCount() > MOST_ENDS_TO_IMPROVE) {
      return best;
    }
    improve(best);
    // Hatching is best begun at its very edge, and no exchange of a few moves finds that.
    int[] others =
        IntStream.of(
                0,
                gates.nearest(-FAR, -FAR / 100),
                gates.nearest(-FAR / 100, -FAR),
                gates.nearest(FAR, FAR / 100),
                gates.nearest(FAR / 100, FAR))
            .distinct()
            .filter(gate -> gate != nearest)
            .toArray();
    for (int i = 0; i < others.length && stepsLeft > 0; i++) {
      Route route = new Route(gates, others[i], meter);
      improve(route);
      best = route.travel() < best.travel() - WORTHWHILE ? route : best;
    }
    return best;
  }

  private void improve(Route route) {
    double before;
    do {
      before = route.travel();
      stepsLeft -= RouteSearch.improve(route, stepsLeft, meter);
      route.chooseEntries();
      stepsLeft -= gates.node.length;
    } while (stepsLeft > 0 && route.travel() < before - WORTHWHILE);
  }
}
