package linework.backend.runtime;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import linework.base.source.Code;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.drawing.lsystem.ExpansionSize;
import linework.drawing.lsystem.Fractal;
import linework.drawing.lsystem.LSystem;
import linework.drawing.lsystem.PieceTable;
import linework.drawing.lsystem.PieceTable.Obstacle;
import org.jspecify.annotations.Nullable;

/** Makes pictures of L-systems, once it has counted that they fit within the limits. */
public final class Fractals {
  private static final int MILLISECONDS_PER_DEPTH = 500;

  /** Up to this many lines are expanded in a moment, even where a fractal could be kept. */
  private static final long FEW_LINES = 200_000;

  /** A gram that still fits the limit at such a depth grows slowly, and is quicker expanded. */
  private static final int SLOW_GROWTH = 1000;

  private static final String TOO_DEEP =
      "is deeper than any gram can go, which is " + Phrases.number(ExpansionSize.MAX_DEPTH);
  private static final String TOO_MUCH_WORK = "has too many symbols to walk through";

  /**
   * The depths from 1 to {@code expanded} are walked, and the fractals follow. `draw` has only the
   * last.
   */
  private record Plan(int expanded, List<Fractal> fractals) {}

  private final Context context;
  private final LimitedCanvas canvas;
  private @Nullable Turtle turtle;
  private @Nullable Expansion expansion;
  private Expansion.@Nullable Observer observer;
  private boolean shrunk;

  Fractals(Context context, LimitedCanvas canvas) {
    this.context = context;
    this.canvas = canvas;
  }

  public void draw(LSystem system, int depth, long place) {
    if (depth < 0) {
      throw new Failure(
          Code.BAD_ARGUMENT,
          "`draw` needs a depth of 0 or more, but this is " + depth,
          "the depth is how many times the rules are applied; 0 draws `init` as it is",
          place);
    }
    Plan plan = plan(system, depth, false, place);
    canvas.picture(system.name(), false, place);
    if (plan.fractals.isEmpty()) {
      expand(system, plan.expanded).walk(plan.expanded, place, observer);
    } else {
      canvas.fractal(plan.fractals.get(0), place);
    }
  }

  public void grow(LSystem system, int depth, long place) {
    if (depth < 1) {
      throw new Failure(
          Code.BAD_ARGUMENT,
          "`grow` needs a depth of 1 or more, but this is " + depth,
          "`grow` shows each depth from 1 up to the one that you give",
          place);
    }
    Plan plan = plan(system, depth, true, place);
    canvas.picture(system.name(), true, place);
    Expansion growing = expand(system, plan.expanded);
    for (int frame = 1; frame <= plan.expanded + plan.fractals.size(); frame++) {
      if (frame > 1) {
        canvas.clear(place);
      }
      if (frame <= plan.expanded) {
        growing.walk(frame, place, observer);
      } else {
        canvas.fractal(plan.fractals.get(frame - plan.expanded - 1), place);
      }
      canvas.pause(MILLISECONDS_PER_DEPTH, place);
    }
  }

  /** Has every letter of the pictures to come walked, and reported. */
  public void observe(Expansion.Observer listener) {
    observer = listener;
  }

  /** The expansion that drew last, if any has. */
  public @Nullable Expansion expansion() {
    return expansion;
  }

  /** Whether any picture was drawn less deep than the program asked. */
  public boolean hasShrunk() {
    return shrunk;
  }

  /** What the turtle multiplies its distances by. */
  public double scale() {
    return turtle == null ? 1 : turtle.scale();
  }

  @Nullable Pose pose() {
    return turtle == null ? null : turtle.pose();
  }

  private Expansion expand(LSystem system, int depth) {
    if (turtle == null) {
      turtle = new Turtle(context, canvas);
    }
    expansion = new Expansion(context, turtle, system, depth);
    return expansion;
  }

  private Plan plan(LSystem system, int depth, boolean growing, long place) {
    if (system.usesChance()) {
      return new Plan(fitChance(system, depth, growing, place), List.of());
    }
    ExpansionSize size = new ExpansionSize(system);
    if (!context.settings().keepsFractals()) {
      return new Plan(fitPlain(system, size, depth, growing, "", place), List.of());
    }
    long lineLimit = context.limits().get(Limit.STROKES);
    int small = size.deepest(depth, growing, Math.min(lineLimit, FEW_LINES));
    boolean fits = small == depth || size.fits(depth, growing, lineLimit);
    String why = "";
    if (small < depth && !(fits && depth > SLOW_GROWTH)) {
      int first = growing ? Math.max(0, small) + 1 : depth;
      PieceTable.Result table =
          PieceTable.of(system, first, depth, use -> true, () -> context.pollAt(place));
      if (table.obstacle() == null && !(growing && depth > context.limits().get(Limit.FRAMES))) {
        return new Plan(first - 1, table.fractals());
      } else if (table.obstacle() == Obstacle.TOO_LARGE && !fits) {
        throw new Failure(
            Code.LIMIT,
            subject(system, depth, growing) + " is larger than a number can hold",
            table.deepest() < (growing ? 1 : 0)
                ? "no depth of it fits"
                : "the deepest that fits is depth " + Phrases.number(table.deepest()),
            place);
      } else if (table.obstacle() == Obstacle.UNBALANCED) {
        why = " where a rule does not `pop` just what it has pushed";
      } else if (table.obstacle() == Obstacle.TOO_MUCH_WORK) {
        why = " past depth " + Phrases.number(table.deepest());
      }
    }
    return new Plan(fitPlain(system, size, depth, growing, why, place), List.of());
  }

  /**
   * The depth to expand: the one asked for, or a smaller one where the settings allow that.
   *
   * @param why follows the limit in a message, to say why it holds for this gram
   */
  private int fitPlain(
      LSystem system, ExpansionSize size, int depth, boolean growing, String why, long place) {
    long lineLimit = context.limits().get(Limit.STROKES);
    Supplier<String> excess =
        () -> {
          long lines = growing ? size.linesUpTo(depth) : size.lines(depth);
          if (lines > lineLimit) {
            return "has "
                + inWords(lines)
                + " lines, and the limit is "
                + Phrases.number(lineLimit)
                + why;
          }
          return depth > ExpansionSize.MAX_DEPTH
              ? TOO_DEEP
              : TOO_MUCH_WORK
                  + ", though it draws "
                  + inWords(lines)
                  + (lines == 1 ? " line" : " lines");
        };
    return fit(
        system, depth, growing, most -> size.deepest(most, growing, lineLimit), excess, place);
  }

  /** The same for a gram that uses chance, which is never kept as a fractal. */
  private int fitChance(LSystem system, int depth, boolean growing, long place) {
    ChanceCount count = new ChanceCount(context, system, place);
    Supplier<String> excess =
        () ->
            count.passedLineLimit()
                ? "has more lines than the limit of "
                    + Phrases.number(context.limits().get(Limit.STROKES))
                    + ", and a gram with weights must be drawn line by line"
                : depth > ExpansionSize.MAX_DEPTH ? TOO_DEEP : TOO_MUCH_WORK;
    return fit(system, depth, growing, most -> count.deepest(most, growing), excess, place);
  }

  /**
   * Finds the depth to expand, and reports it if that is not the one asked for.
   *
   * @param excess says what is too much about the depth that was asked for
   */
  private int fit(
      LSystem system,
      int depth,
      boolean growing,
      IntUnaryOperator deepestUpTo,
      Supplier<String> excess,
      long place) {
    int frames = (int) Math.min(depth, growing ? context.limits().get(Limit.FRAMES) : depth);
    int deepest = deepestUpTo.applyAsInt(frames);
    if (deepest == depth) {
      return depth;
    }

    Limit limit = deepest == frames ? Limit.FRAMES : Limit.STROKES;
    String problem =
        subject(system, depth, growing)
            + " "
            + (limit == Limit.FRAMES
                ? "has more frames than the limit of " + Phrases.number(frames)
                : excess.get());
    if (deepest < (growing ? 1 : 0)) {
      throw context.limits().exceeded(limit, problem, "no depth of it fits", place);
    }
    if (!context.settings().shrinksToFit()) {
      throw context
          .limits()
          .exceeded(
              limit, problem, "the deepest that fits is depth " + Phrases.number(deepest), place);
    }
    shrunk = true;
    context
        .host()
        .note(Span.ofPlace(place), "showing depth " + Phrases.number(deepest) + ": " + problem);
    return deepest;
  }

  private static String subject(LSystem system, int depth, boolean growing) {
    return "`"
        + system.name()
        + "` "
        + (growing ? "grown to" : "at")
        + " depth "
        + Phrases.number(depth);
  }

  private static String inWords(long count) {
    return count == ExpansionSize.COUNTLESS
        ? "more than " + Phrases.number(9_000_000_000_000_000_000L)
        : Phrases.number(count);
  }
}
