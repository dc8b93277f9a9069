package linework.features.drag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import linework.base.source.Span;
import linework.drawing.scene.Vector;

/** Ranks the ways to move a point: by two numbers that pull different ways, or by one. */
final class NumberChoice {
  /** Two numbers pull the same way if the sine of the angle between them is below this. */
  private static final double LEAST_SINE = 0.03;

  /** As for the number of other strokes that move, the cost grows with the strain's logarithm. */
  private static final double STRAIN_COST = 2;

  /**
   * The kinds of choice, the best first. A point that follows along one path is better than one
   * that jumps.
   */
  private enum Rank {
    SMOOTH_PAIR,
    STRAINED_PAIR,
    FINE_SINGLE,
    HALF_SMOOTH_PAIR,
    JUMPING_PAIR,
    OTHER_SINGLE
  }

  private NumberChoice() {}

  private record Option(List<Influence> numbers, Rank rank, double cost) {}

  /** Every single number and every usable pair, the best first. */
  static List<List<Influence>> ranked(List<Influence> influences, Sight sight) {
    List<Option> options = new ArrayList<>();
    for (int i = 0; i < influences.size(); i++) {
      Influence first = influences.get(i);
      Rank alone = first.smooth() && !first.coarse() ? Rank.FINE_SINGLE : Rank.OTHER_SINGLE;
      options.add(new Option(List.of(first), alone, first.cost()));
      for (Influence second : influences.subList(i + 1, influences.size())) {
        double sine = sine(first, second, sight);
        if (sine >= LEAST_SINE) {
          // At a narrow angle, a small move takes a large change of both.
          double strain = Math.max(worstStrain(first, sine), worstStrain(second, sine));
          double cost =
              first.cost()
                  + second.cost()
                  + 0.5 / sine
                  + apart(first, second)
                  + STRAIN_COST * Math.max(0, Math.log(strain));
          options.add(new Option(List.of(first, second), rank(first, second, strain), cost));
        }
      }
    }
    return options.stream()
        .sorted(Comparator.comparing(Option::rank).thenComparingDouble(Option::cost))
        .map(Option::numbers)
        .toList();
  }

  /** The strain on one number of a pair, for a move at right angles to the other's slope. */
  private static double worstStrain(Influence number, double sine) {
    return number.strain(1, sine * number.slope().length());
  }

  private static Rank rank(Influence first, Influence second, double strain) {
    if (first.smooth() && second.smooth()) {
      return strain <= 1 ? Rank.SMOOTH_PAIR : Rank.STRAINED_PAIR;
    }
    return first.smooth() || second.smooth() ? Rank.HALF_SMOOTH_PAIR : Rank.JUMPING_PAIR;
  }

  private static double sine(Influence first, Influence second, Sight sight) {
    Vector a = sight.flatten(first.slope());
    Vector b = sight.flatten(second.slope());
    double cosine = a.dot(b) / (a.length() * b.length());
    // A number that moves the point mostly into the depth does little across the screen.
    double across = a.length() / first.slope().length() * b.length() / second.slope().length();
    return across * Math.sqrt(Math.max(0, 1 - cosine * cosine));
  }

  /**
   * A small cost that breaks ties in favour of numbers written side by side: in {@code circle(30,
   * (610, 540))}, the centre's x and y.
   */
  private static double apart(Influence first, Influence second) {
    Span a = first.literal().span();
    Span b = second.literal().span();
    return 0.05 * Math.log1p(a.to(b).length() - a.length() - b.length());
  }
}
