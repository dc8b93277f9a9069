package linework.compiler.check.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import linework.compiler.check.NumberLiterals;
import linework.compiler.ir.Expr;
import linework.compiler.model.Node;
import linework.compiler.model.TunableNumber;

/**
 * Picks the numbers that get a slider: the first variables that are set once, from a literal,
 * outside any loop or branch.
 */
public final class TunableNumbers {
  private static final int MOST = 12;

  private final Map<Binding, Expr.Constant> settings = new LinkedHashMap<>();
  private final List<TunableNumber> others = new ArrayList<>();

  /** How many loops and branches enclose the code being checked. */
  private int nesting;

  public void enterLoopOrBranch() {
    nesting++;
  }

  public void leaveLoopOrBranch() {
    nesting--;
  }

  /** Adds a number that is no variable's value. */
  public void add(TunableNumber tunable) {
    others.add(tunable);
  }

  /** Counts a write to a variable. */
  public void assigned(Binding binding, Node node, Expr value) {
    if (binding.writes++ == 0) {
      binding.firstValue = node;
      if (nesting == 0
          && NumberLiterals.isNumber(node)
          && value instanceof Expr.Constant constant) {
        settings.put(binding, constant);
      }
    }
  }

  public List<TunableNumber> all() {
    List<TunableNumber> tunables = new ArrayList<>();
    settings.forEach(
        (binding, literal) -> {
          if (binding.writes == 1 && binding.used && tunables.size() < MOST) {
            tunables.add(tunable(binding.name, literal));
          }
        });
    others.stream().limit(MOST).forEach(tunables::add);
    tunables.sort(Comparator.comparingInt(tunable -> tunable.span().start()));
    return List.copyOf(tunables);
  }

  private static TunableNumber tunable(String name, Expr.Constant literal) {
    // Convert through text, so that the 32-bit 0.1 is shown as 0.1 and not 0.10000000149.
    double value = Double.parseDouble(literal.value().toString());
    boolean whole = literal.type().isInteger();
    double reach = roundUp(Math.max(1.5 * Math.abs(value), whole ? 10 : value == 0 ? 1 : 0));
    return new TunableNumber(name, literal.span(), value, whole, value < 0 ? -reach : 0, reach);
  }

  /** The next of 1, 2, 5, 10, 20…, so that a slider's ends stay put through small changes. */
  private static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double leading = value / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }
}
