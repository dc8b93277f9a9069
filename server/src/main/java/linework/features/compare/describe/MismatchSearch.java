package linework.features.compare.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import linework.drawing.scene.Vector;
import linework.features.compare.describe.Figure.Kind;
import linework.features.compare.describe.Junction.Way;
import linework.features.compare.describe.Mismatch.Turn;
import linework.features.compare.ink.Budget;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.InkDifference;
import linework.features.compare.ink.InkDifference.Extent;
import linework.features.compare.ink.Segment;
import linework.features.compare.ink.SegmentTree;

/**
 * Follows a drawing in its own order up to where it leaves its target, and asks the target's ink
 * what should have come there. Colours play no part.
 */
final class MismatchSearch {
  private static final long MOST_STEPS = 5_000_000;

  /** A stroke that stays within the tolerance is blamed only if it is off by more than rounding. */
  private static final double CLEAR_DEGREES = 2;

  private static final double CLEAR_SHARE = 0.03;

  /** A path that has drifted still comes in along the target's line, to within these degrees. */
  private static final double DRIFT_DEGREES = 5;

  /** A polygon that turns by less at a corner may stand for a curve. */
  private static final double CURVE_DEGREES = 20;

  private static final int MOST_WAYS = 3;

  private final Ink drawing;
  private final InkDifference difference;
  private final double tolerance;
  private final double near;
  private final boolean walks;
  private final List<Figure> drawn;
  private final List<Figure> wanted;
  private final Budget budget = new Budget(MOST_STEPS);

  /**
   * @param near the distance that is put down to rounding
   * @param walks whether the program draws by turns and lengths, and not from point to point
   */
  MismatchSearch(
      Ink drawing, InkDifference difference, double tolerance, double near, boolean walks) {
    this.drawing = drawing.inBlack();
    this.difference = difference;
    this.tolerance = tolerance;
    this.near = near;
    this.walks = walks;
    this.drawn = Figure.allOf(this.drawing, near);
    this.wanted = Figure.allOf(difference.target().inBlack(), near);
  }

  /** Throws {@link Budget.Spent} if the drawings are too intricate. */
  Optional<Mismatch> find() {
    if (difference.extra().isEmpty()) {
      return firstShortLine().or(this::lacking);
    }
    int stroke = difference.extra().segments().get(0).stroke();
    int stray =
        IntStream.range(0, drawn.size())
            .filter(i -> drawn.get(i).lastStroke() >= stroke)
            .findFirst()
            .orElseThrow();
    if (difference.extent() == Extent.ONLY_DETAIL) {
      // Where the detail differs all over, one stroke of it says nothing.
      boolean isAlone =
          difference.extra().segments().stream()
              .allMatch(part -> part.stroke() <= drawn.get(stray).lastStroke());
      return isAlone
              && firstInexact(stray) == stray
              && (!walks || drawn.get(stray).length() < 8 * tolerance)
          ? Optional.of(misplaced(stray))
          : Optional.empty();
    }
    if (!walks) {
      return Optional.of(misplaced(stray));
    }
    // Short strokes go wrong some time before one of them is a whole tolerance away.
    int first = firstInexact(stray);
    boolean isLong = drawn.get(stray).length() > 4 * tolerance;
    return step(first, near)
        .filter(found -> first == stray || (isClear(found) && !standsForACurve(first)))
        .or(() -> step(stray, isLong ? tolerance : near))
        .or(() -> isLong || first == stray ? Optional.of(misplaced(stray)) : Optional.empty());
  }

  /**
   * The index of the first figure that does not lie right on the target, or {@code last} if all
   * before that do.
   */
  private int firstInexact(int last) {
    SegmentTree target = new SegmentTree(difference.target().inBlack(), near, budget);
    return IntStream.range(0, last)
        .filter(i -> shareOff(drawn.get(i), target) > 0)
        .findFirst()
        .orElse(last);
  }

  /** What is wrong with the turn before a line or with its length, if it starts on the target. */
  private Optional<Mismatch> step(int index, double within) {
    Figure line = drawn.get(index);
    Optional<Mismatch> shortOne = index > 0 ? shortLine(index - 1) : Optional.empty();
    if (shortOne.isPresent() || line.length() <= 2 * within) {
      return shortOne;
    }
    Junction here = new Junction(wanted, line.start(), within);
    Vector direction = line.chord().direction();
    Optional<Way> along = here.toward(direction, Junction.SAME_ANGLE);
    if (along.isPresent()) {
      double reach = here.reach(along.get());
      return Optional.<Mismatch>of(new Mismatch.WrongLength(line, line.length(), reach))
          .filter(any -> line.length() > reach + within);
    }
    List<Way> open = here.untaken(drawn.subList(0, index));
    if (index > 0 && line.chord().followsOn(drawn.get(index - 1).chord())) {
      Vector heading = drawn.get(index - 1).chord().direction();
      Turn made = new Turn(heading, direction);
      return here.toward(heading.times(-1), DRIFT_DEGREES)
          .map(
              back ->
                  open.stream()
                      .filter(way -> !way.equals(back))
                      .map(way -> new Turn(back.direction().times(-1), way.direction()))
                      .toList())
          .filter(turns -> heading.length() > 0 && !turns.isEmpty() && turns.size() <= MOST_WAYS)
          .filter(turns -> turns.stream().noneMatch(right -> isDriftedCopy(made, right)))
          .map(turns -> new Mismatch.WrongTurn(line, made, turns));
    }
    List<Way> asLong =
        open.stream().filter(way -> Math.abs(way.length() - line.length()) <= within).toList();
    // The target's own first line is the one meant, if the drawing starts where the target does.
    Optional<Way> meant =
        index == 0 && wanted.get(0).start().minus(line.start()).length() <= within
            ? here.toward(wanted.get(0).chord().direction(), Junction.SAME_ANGLE)
                .filter(asLong::contains)
            : asLong.size() == 1 ? Optional.of(asLong.get(0)) : Optional.empty();
    return meant.map(
        way -> new Mismatch.WrongDirection(line, new Turn(way.direction(), direction)));
  }

  /** Whether a turn is right, and leads astray only because an earlier one has. */
  private static boolean isDriftedCopy(Turn made, Turn right) {
    return Math.abs(made.degrees() - right.degrees()) < Junction.SAME_ANGLE
        && new Turn(made.to(), right.to()).degrees() <= DRIFT_DEGREES;
  }

  /** The mismatch of a line that stops inside one of the target's, whose rest is never drawn. */
  private Optional<Mismatch> shortLine(int index) {
    Figure line = drawn.get(index);
    if (line.kind() != Kind.LINE || line.length() <= 2 * near) {
      return Optional.empty();
    }
    Vector direction = line.chord().direction();
    Junction start = new Junction(wanted, line.start(), near);
    Junction end = new Junction(wanted, line.end(), near);
    return end.toward(direction, Junction.SAME_ANGLE)
        .filter(
            rest ->
                start.isAnEnd()
                    && !end.isAnEnd()
                    && !end.isTaken(
                        rest, drawn.stream().filter(other -> !other.equals(line)).toList()))
        .filter(rest -> rest.length() > tolerance || rest.length() > CLEAR_SHARE * line.length())
        .map(
            rest ->
                walks
                    ? new Mismatch.WrongLength(line, line.length(), line.length() + rest.length())
                    : misplaced(index));
  }

  /** Looks only in the target's first stroke that lacks ink, since each look takes a pass. */
  private Optional<Mismatch> firstShortLine() {
    Figure lacking = missingFigures().get(0);
    return IntStream.range(0, drawn.size())
        .filter(
            i ->
                drawn.get(i).length() > 2 * near
                    && lacking.passes(drawn.get(i).start(), near)
                    && lacking.passes(drawn.get(i).end(), near))
        .limit(2)
        .mapToObj(this::shortLine)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private boolean isClear(Mismatch found) {
    if (found instanceof Mismatch.WrongLength line) {
      return Math.abs(line.length() / line.wanted() - 1) >= CLEAR_SHARE;
    } else if (found instanceof Mismatch.WrongDirection line) {
      return line.fromWanted().degrees() >= CLEAR_DEGREES;
    }
    return found instanceof Mismatch.WrongTurn turn
        && turn.wanted().stream()
            .allMatch(right -> new Turn(right.to(), turn.made().to()).degrees() >= CLEAR_DEGREES);
  }

  /** Whether a line and the next make a slight corner, as two sides of a round polygon do. */
  private boolean standsForACurve(int index) {
    Segment line = drawn.get(index).chord();
    Segment next = drawn.get(index + 1).chord();
    double degrees = new Turn(line.direction(), next.direction()).degrees();
    return next.followsOn(line) && degrees > Junction.SAME_ANGLE && degrees < CURVE_DEGREES;
  }

  private Mismatch misplaced(int index) {
    Figure figure = drawn.get(index);
    if (difference.missing().isEmpty()) {
      List<Segment> extra = difference.extra().segments();
      int last = drawn.get(drawn.size() - 1).stroke();
      return new Mismatch.Surplus(figure, extra.stream().anyMatch(part -> part.stroke() >= last));
    }
    SegmentTree ink = new SegmentTree(drawing, near, budget);
    List<Figure> alike =
        missingFigures().stream()
            .filter(other -> other.kind() == figure.kind() && shareOff(other, ink) > 0)
            .toList();
    boolean isInStep =
        index < wanted.size()
            && (index > 0 || drawn.size() == wanted.size())
            && alike.contains(wanted.get(index))
            && IntStream.range(0, index)
                .allMatch(
                    i ->
                        drawn.get(i).kind() == wanted.get(i).kind()
                            && drawn.get(i).distanceTo(wanted.get(i)) <= 2 * tolerance);
    Figure nearest =
        alike.stream().min(Comparator.comparingDouble(figure::distanceTo)).orElse(null);
    return isInStep
        ? new Mismatch.Misplaced(figure, wanted.get(index), true)
        : new Mismatch.Misplaced(figure, nearest, alike.size() == 1);
  }

  /** The target's figures that lack any ink. */
  private List<Figure> missingFigures() {
    Set<Integer> strokes = new HashSet<>();
    difference.missing().segments().forEach(part -> strokes.add(part.stroke()));
    return wanted.stream()
        .filter(
            figure ->
                IntStream.rangeClosed(figure.stroke(), figure.lastStroke())
                    .anyMatch(strokes::contains))
        .toList();
  }

  /** Counts the target's figures, if each is either all there or mostly absent. */
  private Optional<Mismatch> lacking() {
    SegmentTree ink = new SegmentTree(drawing, near, budget);
    List<Figure> missing = new ArrayList<>();
    for (Figure figure : wanted) {
      double off = shareOff(figure, ink);
      if ((off > 0 && off < 0.5) || (figure.length() > 0 && figure.length() < 3 * near)) {
        return Optional.empty();
      } else if (off > 0) {
        missing.add(figure);
      }
    }
    int there = wanted.size() - missing.size();
    boolean isExact = firstInexact(drawn.size()) == drawn.size();
    return missing.isEmpty() || there == 0 || !isExact
        ? Optional.empty()
        : Optional.of(
            new Mismatch.Lacking(
                drawn.get(drawn.size() - 1),
                missing,
                wanted,
                missing.get(0).equals(wanted.get(there))));
  }

  /** The share of a figure that does not lie on some ink. */
  private static double shareOff(Figure figure, SegmentTree ink) {
    List<Segment> off =
        figure.segments().stream().flatMap(piece -> ink.uncovered(piece).stream()).toList();
    double length = figure.length();
    return off.isEmpty()
        ? 0
        : length == 0 ? 1 : off.stream().mapToDouble(Segment::length).sum() / length;
  }
}
