package linework.drawing.lsystem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import linework.drawing.lsystem.LSystem.Action;
import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Rule;
import linework.drawing.lsystem.LSystem.Use;
import linework.drawing.lsystem.LSystem.Verb;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@link Piece} of each symbol at each depth, from those of the depth before. The
 * cost grows with the depth, and not with the lines. The system must use no chance.
 */
public final class PieceTable {
  /** The letters of all rules at all depths. This many take about a second. */
  private static final int MOST_LETTERS = 150_000;

  /** The corners of all hulls, which can take up more memory than the rest. */
  private static final int MOST_CORNERS = 2_000_000;

  /** Why a gram has no table. */
  public enum Obstacle {
    /** What a symbol does depends on what came before it. */
    UNBALANCED,
    TOO_MUCH_WORK,
    /** Its size, or its number of symbols, is past what a double holds. */
    TOO_LARGE
  }

  /**
   * The fractals of the depths that were asked for, or else an obstacle.
   *
   * @param deepest the last depth before the obstacle
   */
  public record Result(List<Fractal> fractals, @Nullable Obstacle obstacle, int deepest) {}

  /** One symbol at one depth. The verb is that of its action, once it is not rewritten further. */
  private record Entry(
      Piece piece, Motion motion, @Nullable Verb verb, @Nullable Obstacle obstacle) {}

  private final LSystem system;
  private final Predicate<Use> draws;
  private final Runnable poll;
  private final Piece empty = new Piece(0, List.of());
  private MathContext digits = MathContext.DECIMAL128;
  private int pieces;
  private int corners;

  private PieceTable(LSystem system, Predicate<Use> draws, Runnable poll) {
    this.system = system;
    this.draws = draws;
    this.poll = poll;
  }

  /**
   * Tables the depths from {@code first} to {@code last}.
   *
   * @param draws the letters whose moves draw; the moves of others are jumps
   * @param poll is called often, and may throw to stop the work
   */
  public static Result of(
      LSystem system, int first, int last, Predicate<Use> draws, Runnable poll) {
    return new PieceTable(system, draws, poll).build(first, last);
  }

  /** A quick forecast of whether a depth has a table, which counts but does not measure. */
  public static boolean seemsPossible(LSystem system, int depth) {
    PieceTable table = new PieceTable(system, use -> true, () -> {});
    return depth <= table.affordableDepth()
        && table.chooseDigits(depth) == depth
        && system.alphabet().stream()
            .allMatch(letter -> letter.onlyRule() == null || system.balances(letter.onlyRule()));
  }

  private int affordableDepth() {
    int letters = system.start().letters().size();
    for (Letter letter : system.alphabet()) {
      letters += letter.onlyRule() == null ? 1 : 1 + letter.onlyRule().letters().size();
    }
    return MOST_LETTERS / letters;
  }

  private Result build(int first, int last) {
    int affordable = Math.min(last, affordableDepth());
    int countable = chooseDigits(affordable);
    if (countable == affordable && affordable < last) {
      return new Result(List.of(), Obstacle.TOO_MUCH_WORK, affordable);
    }
    List<Fractal> fractals = new ArrayList<>();
    Entry[] row = new Entry[system.alphabet().size()];
    Arrays.setAll(row, letter -> act(system.alphabet().get(letter).action()));
    for (int depth = 0; depth <= last; depth++) {
      Entry whole = follow(system.start(), row, /* isStart= */ true);
      if (depth > countable || whole.obstacle == Obstacle.TOO_LARGE) {
        return new Result(List.of(), Obstacle.TOO_LARGE, depth - 1);
      }
      if (corners > MOST_CORNERS) {
        return new Result(List.of(), Obstacle.TOO_MUCH_WORK, depth - 1);
      }
      if (depth >= first) {
        if (whole.obstacle != null) {
          return new Result(List.of(), whole.obstacle, depth - 1);
        }
        fractals.add(new Fractal(system, depth, whole.piece, digits));
      }
      row = deeper(row);
    }
    return new Result(fractals, null, last);
  }

  /**
   * Takes enough digits to place the shortest line. A picture of n symbols can be n lines wide, and
   * its heading can gather n roundings, so that needs twice the digits of n.
   *
   * @return the last depth up to this one whose symbols a double can count
   */
  private int chooseDigits(int last) {
    double[] symbols = new double[system.alphabet().size()];
    Arrays.fill(symbols, 1);
    double most = 1;
    int depth = 0;
    for (; depth <= last && Double.isFinite(count(system.start(), symbols)); depth++) {
      most = Math.max(most, count(system.start(), symbols));
      double[] before = symbols.clone();
      for (int letter = 0; letter < symbols.length; letter++) {
        Rule rule = system.alphabet().get(letter).onlyRule();
        symbols[letter] = rule == null ? 1 : count(rule, before);
      }
    }
    double scaling = 0;
    for (Letter letter : system.alphabet()) {
      if (letter.action() != null && letter.action().verb() == Verb.SCALE) {
        scaling += depth * Math.abs(Math.log10(letter.action().amount()));
      }
    }
    digits = new MathContext(30 + (int) (2 * Math.log10(most) + Math.min(300, scaling)));
    return depth - 1;
  }

  private static double count(Rule rule, double[] symbols) {
    double sum = 0;
    for (Use use : rule.letters()) {
      sum += symbols[use.letter()];
    }
    return sum;
  }

  private Entry act(@Nullable Action action) {
    if (action == null) {
      return new Entry(empty, Motion.NONE, null, null);
    }
    if (Double.isInfinite(action.amount())) {
      return blocked(Obstacle.TOO_LARGE);
    }
    Motion motion =
        switch (action.verb()) {
          case MOVE, JUMP -> Motion.forward(action.amount());
          case TURN -> Motion.turn(action.amount(), digits);
          case SCALE -> Motion.scale(action.amount());
          case COLOR -> Motion.recolor(action.rgb());
          case PUSH, POP -> Motion.NONE;
        };
    Piece piece = action.verb() == Verb.MOVE ? new Piece(++pieces, action.amount()) : empty;
    return new Entry(piece, motion, action.verb(), null);
  }

  private Entry[] deeper(Entry[] row) {
    Entry[] next = row.clone();
    for (int letter = 0; letter < row.length; letter++) {
      Rule rule = system.alphabet().get(letter).onlyRule();
      if (rule != null) {
        next[letter] = follow(rule, row, /* isStart= */ false);
      }
    }
    return next;
  }

  /** Leads a turtle through one rule, taking each of its letters in a single step. */
  private Entry follow(Rule rule, Entry[] row, boolean isStart) {
    poll.run();
    List<Piece.Part> parts = new ArrayList<>();
    Deque<Motion> saved = new ArrayDeque<>();
    Motion turtle = Motion.NONE;
    for (int position = 0; position < rule.letters().size(); position++) {
      Use use = rule.letters().get(position);
      Entry entry = row[use.letter()];
      if (entry.obstacle != null) {
        return entry;
      } else if (entry.verb == Verb.PUSH) {
        saved.push(turtle);
      } else if (entry.verb == Verb.POP) {
        if (saved.isEmpty()) {
          return blocked(Obstacle.UNBALANCED);
        }
        turtle = saved.pop();
      } else {
        if (entry.piece.count > 0 && (entry.verb != Verb.MOVE || draws.test(use))) {
          parts.add(new Piece.Part(entry.piece, use, position, turtle));
        }
        turtle = turtle.then(entry.motion, digits);
      }
    }
    return saved.isEmpty() || isStart ? measured(parts, turtle) : blocked(Obstacle.UNBALANCED);
  }

  private Entry measured(List<Piece.Part> parts, Motion motion) {
    Piece piece = new Piece(++pieces, parts);
    corners += piece.hull.corners().size();
    double reach = Math.abs(piece.centerX) + Math.abs(piece.centerY) + piece.radius;
    int size = Math.max(magnitude(motion.x()), magnitude(motion.y()));
    int scale = Math.max(magnitude(motion.stepX()), magnitude(motion.stepY()));
    double most = Math.log10(LSystem.FARTHEST);
    if (!(reach <= LSystem.FARTHEST) || Math.max(size, scale) > most) {
      return blocked(Obstacle.TOO_LARGE);
    }
    return new Entry(piece, scale < -most ? motion.halted() : motion, null, null);
  }

  /** The digits before the point, or minus the zeros after it. */
  private static int magnitude(BigDecimal number) {
    return number.signum() == 0 ? Integer.MIN_VALUE : number.precision() - number.scale();
  }

  private Entry blocked(Obstacle obstacle) {
    return new Entry(empty, Motion.NONE, null, obstacle);
  }
}
