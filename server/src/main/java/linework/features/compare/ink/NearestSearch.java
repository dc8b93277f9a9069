package linework.features.compare.ink;

import linework.drawing.scene.Vector;
import linework.features.compare.ink.SegmentGroup.Capsule;
import org.jspecify.annotations.Nullable;

/** Finds the point of some ink that is nearest to a given point, and has its colour. */
final class NearestSearch implements SegmentGroup.Search {
  private final Ink ink;
  private final double tolerance;
  private final Budget budget;

  /** The index of the last segment that was nearer. The next search tries it first. */
  private int lastUseful;

  // The state of one search.
  private Segment dot = new Segment(Vector.ZERO, Vector.ZERO, 0, 0);
  private double nearEnough;
  private double distance;
  private @Nullable Vector found;

  /** The tolerance is the longest reach of any search. */
  NearestSearch(Ink ink, double tolerance, Budget budget) {
    this.ink = ink;
    this.tolerance = tolerance;
    this.budget = budget;
  }

  /**
   * Null if no point is nearer than the reach.
   *
   * @param nearEnough a distance at which any point will do
   */
  @Nullable Vector find(Vector point, int color, double reach, double nearEnough) {
    this.dot = new Segment(point, point, color, 0);
    this.nearEnough = nearEnough;
    this.distance = reach;
    this.found = null;
    if (!ink.isEmpty() && !isDoneAfter(ink.segments().get(lastUseful), lastUseful)) {
      ink.groups().search(dot, this, budget);
    }
    return found;
  }

  @Override
  public boolean mayGainFrom(SegmentGroup group) {
    if (!group.mayBeNear(dot, distance)) {
      return false;
    }
    Capsule around = group.isLongBeside(tolerance) ? group.capsule(budget) : null;
    return around == null || !(around.axis().distanceTo(dot.start()) > distance + around.radius());
  }

  @Override
  public boolean isDoneAfter(Segment segment, int index) {
    budget.spend(1);
    if (segment.color() == dot.color() && segment.mayBeNear(dot, distance)) {
      double away = segment.distanceTo(dot.start());
      if (away < distance) {
        distance = away;
        found = segment.nearestTo(dot.start());
        lastUseful = index;
      }
    }
    return found != null && distance <= nearEnough;
  }
}
