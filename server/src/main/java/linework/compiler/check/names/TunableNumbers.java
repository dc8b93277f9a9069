package linework.compiler.check.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import linework.compiler.check.NumberLiterals;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Variable;
import linework.compiler.model.Node;
import linework.compiler.model.TunableNumber;
import linework.drawing.color.Rgb;

/**
 * Picks the numbers that get a slider: the first variables that are set once, from a literal,
 * outside any loop or branch, and after them the first weights and the levels of the first colours.
 */
public final class TunableNumbers {
  private static final int MOST = 12;
  private static final int MOST_COLORS = 8;

  private final Map<Binding, Expr.Constant> settings = new LinkedHashMap<>();
  private final List<TunableNumber> others = new ArrayList<>();
  private final List<TunableNumber> weights = new ArrayList<>();

  private final List<TunableNumber> levels = new ArrayList<>();
  private final List<String> colorNames = new ArrayList<>();
  private final Set<Variable> levelHolders = new HashSet<>();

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

  public void addWeight(TunableNumber weight) {
    weights.add(weight);
  }

  /** Adds the literal levels of one colour. The second colour of a name is "name 2". */
  public void addColor(String name, List<TunableNumber> channels) {
    if (channels.isEmpty() || colorNames.size() == MOST_COLORS) {
      return;
    }
    colorNames.add(name);
    int number = Collections.frequency(colorNames, name);
    String prefix = number == 1 ? name + " " : name + " " + number + " ";
    channels.forEach(channel -> levels.add(channel.named(prefix + channel.name())));
  }

  /** Notes that a variable is passed as a level of a colour, so its slider must end at 255. */
  public void holdsLevel(Variable variable) {
    levelHolders.add(variable);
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
            tunables.add(tunable(binding.name, literal, levelHolders.contains(binding.variable())));
          }
        });
    others.stream().limit(MOST).forEach(tunables::add);
    tunables.sort(Comparator.comparingInt(tunable -> tunable.span().start()));
    weights.stream().limit(MOST).forEach(tunables::add);
    tunables.addAll(levels);
    return List.copyOf(tunables);
  }

  private static TunableNumber tunable(String name, Expr.Constant literal, boolean isLevel) {
    // Convert through text, so that the 32-bit 0.1 is shown as 0.1 and not 0.10000000149.
    double value = Double.parseDouble(literal.value().toString());
    boolean whole = literal.type().isInteger();
    if (isLevel && Rgb.isLevel(value)) {
      return new TunableNumber(name, literal.span(), value, whole, 0, Rgb.BRIGHTEST);
    }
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
