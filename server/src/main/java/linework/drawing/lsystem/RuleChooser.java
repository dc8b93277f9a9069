package linework.drawing.lsystem;

import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Rule;

/** Chooses among a letter's rules, each in proportion to its weight. */
public final class RuleChooser {
  private final double[] weights;
  private final double total;

  public RuleChooser(Letter letter) {
    weights = letter.rules().stream().mapToDouble(Rule::weightOrOne).toArray();
    total = letter.totalWeight();
  }

  /** The index of the rule that a fraction from 0 up to 1 picks. */
  public int choose(double fraction) {
    double left = fraction * total;
    int chosen = 0;
    // Leaving the loop early would be a branch that no processor can predict.
    for (int i = 0; i < weights.length - 1; i++) {
      left -= weights[i];
      chosen += left < 0 ? 0 : 1;
    }
    return chosen;
  }
}
