package linework.drawing.lsystem;

import java.util.List;
import java.util.stream.Collectors;
import linework.base.source.Span;
import linework.drawing.color.Rgb;
import org.jspecify.annotations.Nullable;

/** Letters that are rewritten all at once a number of times, and then walked by a turtle. */
public record LSystem(String name, Span span, List<Letter> alphabet, Rule start) {
  /**
   * How far from the origin a turtle may go. Past this, a picture's width would not fit a double.
   */
  public static final double FARTHEST = 1e300;

  /** The names of a rule's letters, with spaces between them. */
  public String spell(Rule rule) {
    return rule.letters().stream()
        .map(use -> alphabet.get(use.letter()).name())
        .collect(Collectors.joining(" "));
  }

  /**
   * A symbol of the alphabet. With no rule it stays as it is, and with no action it does nothing.
   */
  public record Letter(String name, @Nullable Rule rule, @Nullable Action action) {
    /** Whether its action draws a line. */
    public boolean moves() {
      return action != null && action.verb() == Verb.MOVE;
    }
  }

  /**
   * What a letter becomes, or what the system starts as. A rule with no letters erases its own.
   *
   * @param span the whole rule
   */
  public record Rule(Span span, List<Use> letters) {}

  /**
   * One letter in a rule. Its span is the place of each line that it draws.
   *
   * @param letter its index in the alphabet
   */
  public record Use(int letter, Span span) {}

  /**
   * What the turtle does for a letter.
   *
   * @param amounts a distance, degrees counter-clockwise, a factor, three levels of a colour, or
   *     none
   * @param span the whole rule
   */
  public record Action(Verb verb, List<Amount> amounts, Span span) {
    /** The first amount, or 0 where there is none. */
    public double amount() {
      return amounts.isEmpty() ? 0 : amounts.get(0).value();
    }

    /** The colour of a {@link Verb#COLOR}. */
    public int rgb() {
      return Rgb.of(
          (int) amounts.get(0).value(), (int) amounts.get(1).value(), (int) amounts.get(2).value());
    }
  }

  /** A number in an action, with the span of its literal. */
  public record Amount(double value, Span span) {}

  /** The turtle's abilities. A move draws a line, and a jump does not. */
  public enum Verb {
    MOVE,
    JUMP,
    TURN,
    SCALE,
    COLOR,
    PUSH,
    POP
  }
}
