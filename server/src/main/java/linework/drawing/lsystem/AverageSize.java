package linework.drawing.lsystem;

import java.util.Arrays;
import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Rule;

/** How many lines an L-system that uses chance draws, on average over all seeds. */
public final class AverageSize {
  /** The depths that are worked out. */
  public static final int DEEPEST = 200;

  private final double[] lines = new double[DEEPEST + 1];

  public AverageSize(LSystem system) {
    double[] ofLetters = system.alphabet().stream().mapToDouble(it -> it.moves() ? 1 : 0).toArray();
    for (int depth = 0; depth <= DEEPEST; depth++) {
      double[] before = ofLetters.clone();
      lines[depth] = sum(system.start(), before);
      for (int i = 0; i < ofLetters.length; i++) {
        Letter letter = system.alphabet().get(i);
        if (!letter.rules().isEmpty()) {
          ofLetters[i] =
              letter.rules().stream().mapToDouble(it -> it.weightOrOne() * sum(it, before)).sum()
                  / letter.totalWeight();
        }
      }
    }
  }

  /**
   * The lines at a depth of at most {@link #DEEPEST}.
   *
   * @param growing whether all depths from 1 to this one are drawn
   */
  public long lines(int depth, boolean growing) {
    return Math.round(Arrays.stream(lines, growing ? 1 : depth, depth + 1).sum());
  }

  /** The deepest depth, up to {@link #DEEPEST}, that has at most so many lines on average. */
  public int deepest(boolean growing, long lineLimit) {
    return ExpansionSize.deepest(DEEPEST, depth -> lines(depth, growing) <= lineLimit);
  }

  private static double sum(Rule rule, double[] ofLetters) {
    return rule.letters().stream().mapToDouble(use -> ofLetters[use.letter()]).sum();
  }
}
