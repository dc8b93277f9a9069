package linework.compiler.languages.frac;

import java.util.List;
import linework.compiler.check.CheckContext;
import linework.compiler.check.ExpressionChecker;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.ir.Expr;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.TunableNumber;
import linework.drawing.lsystem.LSystem.Amount;
import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Rule;
import org.jspecify.annotations.Nullable;

/** Checks the weights by which chance chooses among a symbol's rewriting rules. */
record Weights(CheckContext check, ExpressionChecker expressions, GramErrors errors) {
  /** The weight of a rule, if it has one. A wrong weight is reported, and counts as 1. */
  @Nullable Amount read(Node rule) {
    Node weight = rule.find(NodeKind.WEIGHT).orElse(null);
    if (weight == null) {
      return null;
    }
    Node number = weight.part(0);
    if (rule.find(NodeKind.ACTION).isPresent()) {
      check.report(GramErrors.weightedAction(weight.span(), rule.part(0).span().end()));
    } else if (GramChecker.isComputed(number)) {
      check.report(errors.computedWeight(number.span()));
    } else if (number.span().length() > 0
        && expressions.expression(number) instanceof Expr.Constant literal
        && literal.value() instanceof Number value) {
      if (value.doubleValue() > 0) {
        return new Amount(value.doubleValue(), number.span());
      }
      check.report(errors.badWeight(number.span(), value.doubleValue() == 0));
    }
    return new Amount(1, number.span());
  }

  /** Of several rules for one symbol, each must have a weight. */
  void requireAll(String symbol, List<Rule> rules) {
    if (rules.size() < 2) {
      return;
    }
    List<Rule> bare = rules.stream().filter(rule -> rule.weight() == null).toList();
    if (bare.size() == rules.size()) {
      rules.stream().skip(1).forEach(rule -> check.report(errors.secondRule(rule, symbol, rules)));
    } else {
      Rule weighted =
          rules.stream().filter(rule -> rule.weight() != null).findFirst().orElseThrow();
      bare.forEach(rule -> check.report(errors.missingWeight(rule, symbol, weighted)));
    }
  }

  /** Gives each weight of a letter its hover, and a slider where there is a choice. */
  void describe(String gram, Letter letter) {
    double total = letter.totalWeight();
    for (int i = 0; i < letter.rules().size(); i++) {
      Amount weight = letter.rules().get(i).weight();
      if (weight == null) {
        continue;
      }
      String doc =
          "A weight: chance gives this rule to %s%% of the `%s`s.\n\n%s"
              .formatted(percent(weight.value() / total), letter.name(), BuiltIn.ADDITION_NOTE);
      check.model().note(weight.span(), "", doc);
      if (letter.rules().size() > 1) {
        check
            .tunables()
            .addWeight(slider(gram + " " + letter.name() + " weight " + (i + 1), weight, total));
      }
    }
  }

  /** Weights that add up to about 1 stay below 1. No slider reaches 0, which is no weight. */
  private static TunableNumber slider(String name, Amount weight, double total) {
    double value = weight.value();
    double usualMax = total < 1.5 ? 1 : total < 50 ? 10 : 100;
    return new TunableNumber(
        name,
        weight.span(),
        value,
        /* whole= */ false,
        Math.min(usualMax / 100, value),
        Math.max(usualMax, value));
  }

  private static String percent(double share) {
    return share < 0.01
        ? "under 1"
        : share > 0.99 && share < 1 ? "over 99" : Long.toString(Math.round(100 * share));
  }
}
