package linework.features.cause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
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
import linework.features.compare.ink.Segment;
import linework.features.compare.ink.SegmentTree;

/** A target that is a drawing. A run has strayed once a stroke leaves the target's ink. */
final class DrawingGoal implements Goal {
  /** Curves are cut into other segments here than in the grader, which needs some room. */
  private static final double ROOM = 1.25;

  /** These are shares of the distance that the grader allows. */
  private static final double FLATNESS = 0.1;

  private static final double SAME_POINT = 0.04;

  /** How many of the target's strokes are read for their lengths and turns. */
  private static final int STROKES_READ = 3;

  private static final int MOST_REMEMBERED = 100_000;

  private final Animation target;
  private final Leeway leeway;
  private final Budget budget;
  private final Strokes wanted;
  private final Ink wantedInk;
  private final SegmentTree nearWanted;

  /** Trials draw the same strokes again and again. */
  private final Map<Stroke, Boolean> onTarget = new HashMap<>();

  /** Whether the program erases strokes that do not count, so that those may stray. */
  private final boolean erases;

  /** The strokes of a scene that are compared, numbered from 0. */
  private record Strokes(Scene scene, int from, int count) {
    Stroke get(int index) {
      return Stroke.of(scene, from + index);
    }
  }

  /** The scene is what the program draws as it is written. */
  DrawingGoal(DrawingGrader grader, Program program, Scene drawn, Budget budget) {
    this.target = grader.target();
    this.leeway = grader.leewayOn(drawn.stage());
    this.budget = budget;
    this.wanted = strokesOf(target);
    this.wantedInk = inkOf(wanted, 0, wanted.count);
    this.nearWanted = treeOf(wantedInk);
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
    return wanted.count;
  }

  @Override
  public boolean isLost(Output soFar) {
    Strokes drawn = strokesOf(soFar);
    return !erases && firstStray(drawn) < drawn.count;
  }

  @Override
  public boolean mayMatch(Output output) {
    boolean endlessAnimation = output.outOfSteps() && output.duration() > 0;
    if (!output.isComplete() && !endlessAnimation) {
      return false;
    }
    Strokes drawn = strokesOf(output);
    if (leeway.anyPlace() || inStep(drawn) == Math.max(drawn.count, wanted.count)) {
      return true;
    }
    if (firstStray(drawn) < drawn.count) {
      return false;
    }
    SegmentTree nearDrawn = treeOf(inkOf(drawn, 0, drawn.count));
    // What is missing is most often the end.
    List<Segment> segments = wantedInk.segments();
    return target.isUnfinished()
        || IntStream.rangeClosed(1, segments.size())
            .allMatch(back -> nearDrawn.uncovered(segments.get(segments.size() - back)).isEmpty());
  }

  @Override
  public boolean isRough(Output match) {
    Strokes drawn = strokesOf(match);
    int next = inStep(drawn);
    return next < Math.min(drawn.count, wanted.count)
        && drawn.get(next).isWithin(leeway.distance(), wanted.get(next));
  }

  /** A program that draws in another order is out of step at once, and differs where it strays. */
  @Override
  public int firstDifference(Output output) {
    Strokes drawn = strokesOf(output);
    int inStep = inStep(drawn);
    int stray = inStep > 0 ? drawn.count : firstStray(drawn);
    return drawn.from + (stray < drawn.count ? stray : inStep);
  }

  @Override
  public List<Gauge> gauges(Output output) {
    Strokes drawn = strokesOf(output);
    List<Gauge> gauges = new ArrayList<>();
    int next = inStep(drawn);
    Stroke due = next < Math.min(drawn.count, wanted.count) ? wanted.get(next) : null;
    if (due != null) {
      gauges.addAll(gaugesFor(next, due));
    }
    int stray = firstStray(drawn);
    if (stray < drawn.count) {
      undrawnNear(drawn, stray)
          .filter(meant -> stray != next || !meant.equals(due))
          .forEach(meant -> gauges.addAll(gaugesFor(stray, meant)));
    }
    if (leeway.anyPlace()) {
      gauges.add(other -> longestError(strokesOf(other)));
    }
    gauges.add(
        other ->
            other.isComplete()
                ? new double[] {strokesOf(other).count - wanted.count}
                : new double[0]);
    return gauges;
  }

  @Override
  public List<Double> numbersNear(Output output) {
    List<Double> numbers = new ArrayList<>(List.of((double) wanted.count));
    int from = Math.max(0, Math.min(inStep(strokesOf(output)), wanted.count - STROKES_READ));
    for (int i = from; i < Math.min(wanted.count, from + STROKES_READ); i++) {
      numbers.add(wanted.get(i).chord().length());
      if (i > 0) {
        numbers.add(Math.toDegrees(wanted.get(i - 1).turnTo(wanted.get(i)).length()));
      }
    }
    return numbers;
  }

  /** A number moves a stroke's points in proportion, or else its length and its direction. */
  private List<Gauge> gaugesFor(int index, Stroke meant) {
    return Stream.<BiFunction<Stroke, Stroke, double[]>>of(Stroke::pointErrors, Stroke::polarErrors)
        .<Gauge>map(
            errors ->
                output -> {
                  Strokes drawn = strokesOf(output);
                  return index < drawn.count
                      ? errors.apply(comparable(drawn.get(index)), comparable(meant))
                      : new double[0];
                })
        .toList();
  }

  /** The two strokes of the target that a stray one was most likely meant to be. */
  private Stream<Stroke> undrawnNear(Strokes drawn, int stray) {
    Stroke wrong = drawn.get(stray);
    SegmentTree nearDrawn = treeOf(inkOf(drawn, 0, stray));
    budget.spend(10L * wanted.count);
    record Rated(int index, Stroke stroke, double distance) {}
    return IntStream.range(0, wanted.count)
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

  /** Wherever a drawing lies, its longest stroke is as long as the target's. */
  private double[] longestError(Strokes drawn) {
    ToDoubleFunction<Strokes> longest =
        all ->
            IntStream.range(0, all.count)
                .mapToDouble(i -> all.get(i).chord().length())
                .max()
                .orElse(0);
    return new double[] {longest.applyAsDouble(drawn) - longest.applyAsDouble(wanted)};
  }

  /** How many strokes are the target's own, in its order. */
  private int inStep(Strokes drawn) {
    int count = 0;
    while (isInStep(drawn, count)) {
      count++;
    }
    return count;
  }

  private boolean isInStep(Strokes drawn, int index) {
    budget.spend(2);
    return index < Math.min(drawn.count, wanted.count)
        && comparable(drawn.get(index))
            .isWithin(SAME_POINT * leeway.distance(), comparable(wanted.get(index)));
  }

  /** The first stroke that leaves the target's ink, or the count if none does. */
  private int firstStray(Strokes drawn) {
    int judged = target.isUnfinished() ? Math.min(drawn.count, wanted.count) : drawn.count;
    for (int i = 0; i < judged && !leeway.anyPlace(); i++) {
      if (!isInStep(drawn, i) && !isOnTarget(drawn, i)) {
        return i;
      }
    }
    return drawn.count;
  }

  private boolean isOnTarget(Strokes drawn, int index) {
    if (onTarget.size() > MOST_REMEMBERED) {
      onTarget.clear();
    }
    return onTarget.computeIfAbsent(drawn.get(index), unused -> covers(nearWanted, drawn, index));
  }

  private boolean covers(SegmentTree near, Strokes strokes, int index) {
    return inkOf(strokes, index, index + 1).segments().stream()
        .allMatch(segment -> near.uncovered(segment).isEmpty());
  }

  private Strokes strokesOf(Output output) {
    budget.spend(output.scene().events().size() < 3 ? 0 : output.scene().strokeCount());
    return strokesOf(Animation.ofTrace(output.scene()));
  }

  /** Against a still only the last frame counts. */
  private Strokes strokesOf(Animation drawing) {
    Frame last = drawing.frame(drawing.last());
    int from = target.isStill() ? last.from() : drawing.frame(0).from();
    return new Strokes(drawing.scene(), from, last.to() - from);
  }

  private Ink inkOf(Strokes strokes, int from, int to) {
    budget.spend(4L * (to - from));
    Frame frame = new Frame(strokes.from + from, strokes.from + to, 0, 0);
    Ink ink = Ink.of(strokes.scene, frame, FLATNESS * leeway.distance());
    budget.spend(4L * ink.segments().size());
    return leeway.anyColor() ? ink.inBlack() : ink;
  }

  private SegmentTree treeOf(Ink ink) {
    return new SegmentTree(ink, ROOM * leeway.distance(), budget);
  }

  private Stroke comparable(Stroke stroke) {
    return leeway.anyColor() ? new Stroke(stroke.points(), 0) : stroke;
  }
}
