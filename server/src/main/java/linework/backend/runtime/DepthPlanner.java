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

/**
 * Counts whether one picture of an L-system fits within the limits, and chooses which of its depths
 * are expanded and which are kept as fractals.
 *
 * @param growing whether each depth up to {@code depth} is drawn, and not only the last
 */
record DepthPlanner(Context context, LSystem system, int depth, boolean growing, long place) {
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
   *
   * @param isShrunk whether it is less deep than the program asked
   */
  record Plan(int expanded, List<Fractal> fractals, boolean isShrunk) {}

  Plan plan() {
    if (system.usesChance()) {
      return fitChance();
    }
    ExpansionSize size = new ExpansionSize(system);
    if (!context.settings().keepsFractals()) {
      return fitPlain(size, "");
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
        return new Plan(first - 1, table.fractals(), /* isShrunk= */ false);
      } else if (table.obstacle() == Obstacle.TOO_LARGE && !fits) {
        throw new Failure(
            Code.LIMIT,
            subject() + " is larger than a number can hold",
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
    return fitPlain(size, why);
  }

  /**
   * Plans to expand the depth that was asked for, or a smaller one where the settings allow that.
   *
   * @param why follows the limit in a message, to say why it holds for this gram
   */
  private Plan fitPlain(ExpansionSize size, String why) {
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
    return fit(most -> size.deepest(most, growing, lineLimit), excess);
  }

  /** The same for a gram that uses chance, which is never kept as a fractal. */
  private Plan fitChance() {
    ChanceCount count = new ChanceCount(context, system, place);
    Supplier<String> excess =
        () ->
            count.passedLineLimit()
                ? "has more lines than the limit of "
                    + Phrases.number(context.limits().get(Limit.STROKES))
                    + ", and a gram with weights must be drawn line by line"
                : depth > ExpansionSize.MAX_DEPTH ? TOO_DEEP : TOO_MUCH_WORK;
    return fit(most -> count.deepest(most, growing), excess);
  }

  /**
   * Finds the depth to expand, and reports it if that is not the one asked for.
   *
   * @param excess says what is too much about the depth that was asked for
   */
  private Plan fit(IntUnaryOperator deepestUpTo, Supplier<String> excess) {
    int frames = (int) Math.min(depth, growing ? context.limits().get(Limit.FRAMES) : depth);
    int deepest = deepestUpTo.applyAsInt(frames);
    if (deepest == depth) {
      return new Plan(depth, List.of(), /* isShrunk= */ false);
    }

    Limit limit = deepest == frames ? Limit.FRAMES : Limit.STROKES;
    String problem =
        subject()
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
    context
        .host()
        .note(Span.ofPlace(place), "showing depth " + Phrases.number(deepest) + ": " + problem);
    return new Plan(deepest, List.of(), /* isShrunk= */ true);
  }

  private String subject() {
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
