package linework.drawing.lsystem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** The letters of the rule, and all that they are ever rewritten to. */
  public List<Letter> reachedFrom(Rule rule) {
    List<Letter> reached = new ArrayList<>();
    BitSet seen = new BitSet();
    Deque<Rule> pending = new ArrayDeque<>(List.of(rule));
    while (!pending.isEmpty()) {
      for (Use use : pending.pop().letters()) {
        Letter letter = alphabet.get(use.letter());
        if (!seen.get(use.letter())) {
          seen.set(use.letter());
          reached.add(letter);
          letter.rules().forEach(pending::push);
        }
      }
    }
    return reached;
  }

  /** The start, and then the rules of each letter. */
  public Stream<Rule> allRules() {
    return Stream.concat(
        Stream.of(start), alphabet.stream().flatMap(letter -> letter.rules().stream()));
  }

  /** Whether a letter that moves can be reached from the start. */
  public boolean draws() {
    return reachedFrom(start).stream().anyMatch(Letter::moves);
  }

  /** Whether a letter with several rules can be reached, so that the seed decides the picture. */
  public boolean usesChance() {
    return reachedFrom(start).stream().anyMatch(letter -> letter.rules().size() > 1);
  }

  /**
   * The first letter of the rule that pushes, and that no later one pops. There is none where some
   * rule in use pops more than it pushes, since the system may then balance across its rules.
   */
  public Optional<Use> unmatchedPush(Rule rule) {
    Deque<Use> open = new ArrayDeque<>();
    for (Use use : rule.letters()) {
      if (depthChange(use) > 0) {
        open.push(use);
      } else if (depthChange(use) < 0) {
        open.poll();
      }
    }
    return Optional.ofNullable(open.peekLast()).filter(push -> !popsAcrossRules());
  }

  private boolean popsAcrossRules() {
    return Stream.concat(
            Stream.of(start),
            reachedFrom(start).stream().flatMap(letter -> letter.rules().stream()))
        .anyMatch(this::popsEarly);
  }

  /** Whether a rule pops just what it has pushed. */
  boolean balances(Rule rule) {
    return !popsEarly(rule) && rule.letters().stream().mapToInt(this::depthChange).sum() == 0;
  }

  private boolean popsEarly(Rule rule) {
    int depth = 0;
    for (Use use : rule.letters()) {
      depth += depthChange(use);
      if (depth < 0) {
        return true;
      }
    }
    return false;
  }

  private int depthChange(Use use) {
    Letter letter = alphabet.get(use.letter());
    return letter.does(Verb.PUSH) ? 1 : letter.does(Verb.POP) ? -1 : 0;
  }

  /**
   * A symbol of the alphabet. With no rule it stays as it is, and with no action it does nothing.
   */
  public record Letter(String name, List<Rule> rules, @Nullable Action action) {
    /** Its one rule, in a system that {@link #usesChance uses no chance}. */
    @Nullable Rule onlyRule() {
      return rules.isEmpty() ? null : rules.get(0);
    }

    public double totalWeight() {
      double total = 0;
      for (Rule rule : rules) {
        total += rule.weightOrOne();
      }
      return total;
    }

    /** Whether its action draws a line. */
    public boolean moves() {
      return does(Verb.MOVE);
    }

    public boolean does(Verb verb) {
      return action != null && action.verb() == verb;
    }
  }

  /**
   * What a letter becomes, or what the system starts as. A rule with no letters erases its own.
   *
   * @param span the whole rule
   * @param weight how likely it is among its letter's rules, where that is written
   */
  public record Rule(Span span, List<Use> letters, @Nullable Amount weight) {
    public double weightOrOne() {
      return weight == null ? 1 : weight.value();
    }
  }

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

  /** A weight or a number in an action, with the span of its literal. */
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
