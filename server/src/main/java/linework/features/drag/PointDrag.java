package linework.features.drag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import linework.drawing.scene.Vector;

/**
 * The drag of one point. It keeps to the same numbers while they serve, and changes over to others
 * when they fall short of the goal or must change out of all proportion.
 */
final class PointDrag {
  private static final int MOST_CHOICES_TRIED = 6;

  /** A number that does not serve would otherwise be in all of those choices. */
  private static final int MOST_TRIES_OF_A_NUMBER = 2;

  /**
   * No further choice is tried after this many trials, so that the point keeps up with the pointer.
   */
  private static final int MOST_TRIALS = 100;

  private final Trials trials;
  private final List<List<Influence>> alternatives;
  private Solver solver;

  // After a search for better numbers, the next waits until the drag has got twice as bad.
  private double toleratedShortfall;
  private double toleratedStrain = 1;

  /**
   * Starts with some numbers.
   *
   * @param ranked the choices to change over to, the best first; empty to keep to the numbers
   */
  PointDrag(Trials trials, int point, List<Influence> numbers, List<List<Influence>> ranked) {
    this.trials = trials;
    this.solver = new Solver(trials, point, numbers);
    this.alternatives = varied(ranked);
  }

  Solver solver() {
    return solver;
  }

  void moveTo(Vector goal, Sight sight) {
    solver.approach(goal, sight);
    if (solver.shortfall(goal, sight) > toleratedShortfall
        || solver.strain(sight) > toleratedStrain) {
      changeOver(goal, sight);
      toleratedShortfall = 2 * solver.shortfall(goal, sight);
      toleratedStrain = solver.strain(sight) > 1 ? 2 * solver.strain(sight) : 1;
    } else {
      toleratedShortfall = Math.min(toleratedShortfall, 2 * solver.shortfall(goal, sight));
    }
  }

  /** Each choice starts from the text, so that no more than two numbers are ever changed. */
  private void changeOver(Vector goal, Sight sight) {
    int spent = 0;
    for (List<Influence> numbers : alternatives) {
      if (spent > MOST_TRIALS
          || (solver.shortfall(goal, sight) == 0 && solver.strain(sight) == 1)) {
        return;
      }
      Solver other = new Solver(trials, solver.point, numbers);
      other.approach(goal, sight);
      spent += other.trialCount();
      if (isClearlyBetter(other, goal, sight)) {
        solver = other;
      }
    }
  }

  private boolean isClearlyBetter(Solver other, Vector goal, Sight sight) {
    double left = solver.shortfall(goal, sight);
    double otherLeft = other.shortfall(goal, sight);
    double strain = solver.strain(sight);
    boolean easier = strain > 1 && other.strain(sight) <= Math.max(1, strain / 2);
    return otherLeft < left / 2 || (otherLeft <= left && easier);
  }

  private static List<List<Influence>> varied(List<List<Influence>> ranked) {
    List<List<Influence>> choices = new ArrayList<>();
    List<Influence> used = new ArrayList<>();
    for (List<Influence> choice : ranked) {
      if (choices.size() < MOST_CHOICES_TRIED
          && choice.stream()
              .allMatch(number -> Collections.frequency(used, number) < MOST_TRIES_OF_A_NUMBER)) {
        choices.add(choice);
        used.addAll(choice);
      }
    }
    return choices;
  }
}
