package linework.drawing.export.plot;

import linework.base.collections.IntList;

/** Tells whether a route's moves lead from one end to another, by searching from both at once. */
final class Connectivity {
  /** A longer search gives up. That only costs the route an exchange that might have helped. */
  private static final int MOST_STEPS = 4000;

  private final Route route;
  private final IntList queue = new IntList();

  /** For each piece, {@code search} or {@code search + 1} once either side has reached it. */
  private final int[] reachedBy;

  private int search;
  private long steps;

  Connectivity(Route route) {
    this.route = route;
    reachedBy = new int[route.gates.pieceCount() + 1];
  }

  long steps() {
    return steps;
  }

  boolean connects(int end, int other) {
    if (route.piece(end) == route.piece(other)) {
      return true;
    }
    search += 2;
    queue.clear();
    queue.addPair(route.piece(end), route.piece(other));
    reachedBy[route.piece(end)] = search;
    reachedBy[route.piece(other)] = search + 1;
    int[] waiting = {1, 1};
    long limit = steps + MOST_STEPS;
    int[] firstEnd = route.gates.firstEnd;
    for (int i = 0; waiting[0] > 0 && waiting[1] > 0 && steps < limit; i++) {
      int piece = queue.get(i);
      int side = reachedBy[piece];
      int last = piece == route.gates.pieceCount() ? route.finish : firstEnd[piece + 1] - 1;
      for (int exit = firstEnd[piece]; exit <= last; exit++, steps++) {
        int next = route.piece(route.partner(exit));
        if (reachedBy[next] == (side ^ 1)) {
          return true;
        }
        if (reachedBy[next] != side) {
          reachedBy[next] = side;
          waiting[side - search]++;
          queue.add(next);
        }
      }
      waiting[side - search]--;
    }
    return false;
  }
}
