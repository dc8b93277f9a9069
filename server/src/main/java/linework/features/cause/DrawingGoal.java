package linework.features.cause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.Walk;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Scene;
import linework.features.compare.Animation;
import linework.features.compare.DrawingGrader;
import linework.features.compare.DrawingGrader.Leeway;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.SegmentTree;

/**
 * A target that is a drawing. A run has strayed once a stroke leaves the ink of the target's frame
 * of the same number, or once it has shown a frame that lacks some of that ink.
 */
final class DrawingGoal implements Goal {
  /** Curves are cut into other segments here than in the grader, which needs some room. */
  private static final double ROOM = 1.25;

  /** {@code FLATNESS} and {@code SAME_POINT} are shares of the distance that the grader allows. */
  private static final double FLATNESS = 0.1;

  private static final double SAME_POINT = 0.04;

  /** The share of that distance within which ink is the target's own, however it is cut up. */
  private static final double SAME_INK = 0.25;

  private final Animation target;
  private final Leeway leeway;
  private final Budget budget;
  private final ShownStrokes wanted;
  private final Map<Integer, SegmentTree> nearWanted = new HashMap<>();

  /** Finding the frames of a run takes a pass over its strokes, and each gauge needs them. */
  private final Map<Output, ShownStrokes> shown = new WeakHashMap<>();

  /** Whether the program erases strokes that do not count, so that those may stray. */
  private final boolean erases;

  /** {@code drawn} is what the program draws as it is written. */
  DrawingGoal(DrawingGrader grader, Program program, Scene drawn, Budget budget) {
    this.target = grader.target();
    this.leeway = grader.leewayOn(drawn.stage());
    this.budget = budget;
    this.wanted = ShownStrokes.ofFirstFrames(target, grader.frameCount());
    List<Op> calls =
        Walk.all(program, Expr.Primitive.class).stream().map(Expr.Primitive::op).toList();
    this.erases =
        drawn.pictures().size() > 1
            || calls.stream().filter(op -> op == Op.LSYSTEM_DRAW || op == Op.LSYSTEM_GROW).count()
                > 1
            || (target.isStill() && (calls.contains(Op.CLEAR) || calls.contains(Op.LSYSTEM_GROW)));
  }

  @Override
  public int size() {
    return wanted.count();
  }

  @Override
  public List<String> argumentsFor(Op op, Output output) {
    ShownStrokes drawn = strokesOf(output);
    return new MissingStroke(drawn, wanted, inStep(drawn)).argumentsFor(op, !target.isStill());
  }

  @Override
  public boolean isLost(Output soFar) {
    if (erases) {
      return false;
    }
    ShownStrokes drawn = strokesOf(soFar);
    // An animation's unfinished frame may yet turn out to repeat the one before.
    int judged = Math.max(1, drawn.frames().size() - 1);
    return drawn.frameOf(firstStray(drawn)) < judged || hasShownTooLittle(drawn);
  }

  /** Whether an animation has paused on a frame that lacks some of the target's ink. */
  private boolean hasShownTooLittle(ShownStrokes drawn) {
    if (target.isStill() || leeway.anyPlace()) {
      return false;
    }
    int frame = wanted.frameOf(inStep(drawn));
    return frame < Math.min(drawn.frames().size(), wanted.frames().size())
        && drawn.frames().get(frame).duration() > 0
        && !liesOn(wanted, drawn, frame, ROOM);
  }

  /** A still is drawn to its end, since how many strokes it has is measured too. */
  @Override
  public boolean isMeasured(Output soFar, int difference) {
    return !target.isStill()
        && soFar.scene().strokeCount() > 2L * difference + wanted.frames().get(0).strokeCount()
        && isLost(soFar);
  }

  @Override
  public boolean mayMatch(Output output) {
    if (!output.isComplete() && !isEndless(output)) {
      return false;
    }
    ShownStrokes drawn = strokesOf(output);
    int inStep = inStep(drawn);
    int frames = drawn.frames().size() - (output.isComplete() || target.isStill() ? 0 : 1);
    boolean endsInTime =
        target.isStill()
            || target.isUnfinished()
            || !output.isComplete()
            || drawn.drawing().firstPass() == target.firstPass();
    if (!endsInTime || leeway.anyPlace()) {
      return endsInTime;
    }
    // The frames before this one are the target's own.
    int frame = wanted.frameOf(inStep);
    // Missing ink is looked for first: it shows at once, where a stray stroke may come late.
    return (frame >= Math.min(frames, wanted.frames().size()) || liesOn(wanted, drawn, frame, ROOM))
        && drawn.frameOf(firstStray(drawn)) >= frames
        && (frames <= wanted.frames().size() || target.isUnfinished() || repeatsAFrame(drawn));
  }

  /** Whether the frame that follows the target's last lies on one of the target's frames. */
  private boolean repeatsAFrame(ShownStrokes drawn) {
    int next = wanted.frames().size();
    return IntStream.range(0, next)
        .anyMatch(frame -> drawn.in(next).allMatch(stroke -> isOnTarget(drawn, stroke, frame)));
  }

  /** Whether a run was given up after it had shown as many frames as the target has. */
  private boolean isEndless(Output output) {
    return output.outcome() == null
        && output.hasPaused()
        && (target.isStill()
            ? output.outOfSteps()
            : strokesOf(output).frames().size() > wanted.frames().size());
  }

  @Override
  public boolean isRough(Output match) {
    ShownStrokes drawn = strokesOf(match);
    int next = inStep(drawn);
    if (next == Math.min(drawn.count(), wanted.count())) {
      return false;
    }
    if (drawn.get(next).isWithin(leeway.distance(), wanted.get(next))) {
      return true;
    }
    int frame = wanted.frameOf(next);
    return !leeway.anyPlace()
        && frame < drawn.frames().size()
        && !(liesOn(drawn, wanted, frame, SAME_INK) && liesOn(wanted, drawn, frame, SAME_INK));
  }

  /** Whether a drawing that does not match is about as near to the target as a match must be. */
  boolean isNearMiss(Output output) {
    return !leeway.anyPlace() && mayMatch(output);
  }

  /** A program that draws in another order is out of step at once, and differs where it strays. */
  @Override
  public int firstDifference(Output output) {
    ShownStrokes drawn = strokesOf(output);
    int inStep = inStep(drawn);
    int stray = inStep > 0 ? drawn.count() : firstStray(drawn);
    return drawn.from() + (stray < drawn.count() ? stray : inStep);
  }

  @Override
  public List<Gauge> gauges(Output output) {
    ShownStrokes drawn = strokesOf(output);
    List<Gauge> gauges = new ArrayList<>();
    if (leeway.anyPlace() && wanted.count() > 1) {
      double[] right = wanted.firstCorner();
      gauges.add(
          other -> {
            double[] corner = strokesOf(other).firstCorner();
            return IntStream.range(0, corner.length)
                .mapToDouble(i -> corner[i] - right[i])
                .toArray();
          });
    }
    int next = inStep(drawn);
    MeasuredStroke due = next < Math.min(drawn.count(), wanted.count()) ? wanted.get(next) : null;
    if (due != null) {
      gauges.addAll(gaugesFor(next, due));
    }
    int stray = firstStray(drawn);
    if (stray < drawn.count()) {
      undrawnNear(drawn, stray)
          .filter(meant -> stray != next || !meant.equals(due))
          .forEach(meant -> gauges.addAll(gaugesFor(stray, meant)));
    }
    gauges.add(
        other ->
            other.isComplete()
                ? new double[] {strokesOf(other).count() - wanted.count()}
                : new double[0]);
    return gauges;
  }

  /** A number moves a stroke's points in proportion, or else its length and its direction. */
  private List<Gauge> gaugesFor(int index, MeasuredStroke meant) {
    Function<Output, Optional<MeasuredStroke>> read =
        output ->
            Optional.of(strokesOf(output))
                .filter(drawn -> index < drawn.count())
                .map(drawn -> comparable(drawn.get(index)));
    return List.of(
        output ->
            read.apply(output).map(own -> own.pointErrors(comparable(meant))).orElse(new double[0]),
        output -> read.apply(output).map(own -> own.polarErrors(meant)).orElse(new double[0]));
  }

  /** The two strokes of the target that a stray one was most likely meant to be. */
  private Stream<MeasuredStroke> undrawnNear(ShownStrokes drawn, int stray) {
    MeasuredStroke wrong = drawn.get(stray);
    int frame = drawn.frameOf(stray);
    int start = Math.min(drawn.frames().get(frame).from(), drawn.from() + stray);
    SegmentTree nearDrawn = treeOf(drawn, new Frame(start, drawn.from() + stray, 0, 0));
    budget.spend(10L * wanted.frames().get(frame).strokeCount());
    record Rated(int index, MeasuredStroke stroke, double distance) {}
    return wanted
        .in(frame)
        .boxed()
        .flatMap(
            i ->
                Stream.of(wanted.get(i), wanted.get(i).reversed())
                    .map(stroke -> new Rated(i, stroke, wrong.distanceTo(stroke))))
        .sorted(Comparator.comparingDouble(Rated::distance))
        .filter(each -> !covers(nearDrawn, wanted, each.index))
        .limit(2)
        .map(Rated::stroke);
  }

  /** How many strokes are the target's own, in its order. */
  private int inStep(ShownStrokes drawn) {
    int count = 0;
    while (isNearItsTwin(drawn, count, SAME_POINT * leeway.distance())) {
      count++;
    }
    return count;
  }

  /** Whether each point of a stroke is near that of the target's stroke of the same number. */
  private boolean isNearItsTwin(ShownStrokes drawn, int index, double distance) {
    budget.spend(2);
    return index < Math.min(drawn.count(), wanted.count())
        && comparable(drawn.get(index)).isWithin(distance, comparable(wanted.get(index)));
  }

  /** The first stroke that leaves the target's ink, or the count if none does. */
  private int firstStray(ShownStrokes drawn) {
    int next = 0;
    int frames = leeway.anyPlace() ? 0 : Math.min(drawn.frames().size(), wanted.frames().size());
    for (int frame = 0; frame < frames; frame++) {
      Frame own = drawn.frames().get(frame);
      // A stroke that lies along its twin in this frame needs no search of the frame's ink.
      Frame meant = wanted.frames().get(frame);
      boolean isTwinFrame =
          own.from() - drawn.from() == meant.from() - wanted.from()
              && own.strokeCount() == meant.strokeCount();
      double near = (isTwinFrame ? 1 : SAME_POINT) * leeway.distance();
      for (next = Math.max(next, own.from() - drawn.from());
          next < own.to() - drawn.from();
          next++) {
        if (!isNearItsTwin(drawn, next, near) && !isOnTarget(drawn, next, frame)) {
          return next;
        }
      }
    }
    return drawn.count();
  }

  private boolean isOnTarget(ShownStrokes drawn, int index, int frame) {
    SegmentTree near =
        nearWanted.computeIfAbsent(frame, f -> treeOf(wanted, wanted.frames().get(f)));
    return covers(near, drawn, index);
  }

  /**
   * Whether a frame of {@code strokes} lies on the same frame of {@code ink}, within a share of the
   * grader's distance. The last strokes go first, since the end is what is most often missing.
   */
  private boolean liesOn(ShownStrokes strokes, ShownStrokes ink, int frame, double share) {
    SegmentTree near =
        treeOf(ink, ink.frames().get(frame)).withTolerance(share * leeway.distance());
    int[] all = strokes.in(frame).toArray();
    return IntStream.rangeClosed(1, all.length)
        .allMatch(back -> covers(near, strokes, all[all.length - back]));
  }

  private boolean covers(SegmentTree near, ShownStrokes strokes, int index) {
    int number = strokes.from() + index;
    return inkOf(strokes, new Frame(number, number + 1, 0, 0)).segments().stream()
        .allMatch(segment -> near.uncovered(segment).isEmpty());
  }

  /** Against a still only the last frame counts. */
  private ShownStrokes strokesOf(Output output) {
    budget.spend(output.hasPaused() ? output.scene().strokeCount() / 2 : 0);
    return shown.computeIfAbsent(
        output,
        unused -> {
          Animation drawing = Animation.ofTrace(output.scene());
          return target.isStill()
              ? ShownStrokes.ofLastFrame(drawing)
              : ShownStrokes.ofFirstFrames(drawing, drawing.last() + 1);
        });
  }

  private Ink inkOf(ShownStrokes strokes, Frame frame) {
    budget.spend(4L * frame.strokeCount());
    Ink ink = Ink.of(strokes.drawing().scene(), frame, FLATNESS * leeway.distance());
    budget.spend(4L * ink.segments().size());
    return leeway.anyColor() ? ink.inBlack() : ink;
  }

  private SegmentTree treeOf(ShownStrokes strokes, Frame frame) {
    return new SegmentTree(inkOf(strokes, frame), ROOM * leeway.distance(), budget);
  }

  private MeasuredStroke comparable(MeasuredStroke stroke) {
    return leeway.anyColor() ? new MeasuredStroke(stroke.points(), 0) : stroke;
  }
}
