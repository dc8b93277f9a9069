package linework.run;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import linework.base.command.Refusal;
import linework.base.source.Phrases;
import linework.compiler.Analysis;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.compiler.model.TunableNumber;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a text that can be changed by name: each slider's, and the first literal that is
 * stored in a variable. Where names are alike, a slider wins, and then the first in the text.
 */
final class NamedNumbers {
  /**
   * A number that has a name.
   *
   * @param constant null for the slider of a gram that is never drawn
   * @param sign −1 where the IR holds the negative of what is written
   */
  private record Named(@Nullable NumericConstant constant, double sign) {}

  private final Map<String, Named> byName = new LinkedHashMap<>();

  NamedNumbers(Analysis analysis) {
    Program program = Objects.requireNonNull(analysis.program());
    Collection<NumericConstant> constants = NumericConstant.allIn(program);
    for (TunableNumber slider : analysis.model().tunables()) {
      byName.putIfAbsent(slider.name(), named(slider, constants));
    }
    Map<Expr, Variable> stores =
        new TreeMap<>(Comparator.comparingInt(value -> value.span().start()));
    for (Stmt stmt : program.bodies().stream().flatMap(Walk::flattened).toList()) {
      if (stmt instanceof Stmt.Declare local && local.value() instanceof Expr.Constant) {
        stores.putIfAbsent(local.value(), local.variable());
      }
    }
    for (Expr.Assign assign : Walk.all(program, Expr.Assign.class)) {
      if (assign.value() instanceof Expr.Constant) {
        stores.putIfAbsent(assign.value(), assign.variable());
      }
    }
    stores.forEach(
        (value, variable) ->
            NumericConstant.of(value)
                .ifPresent(
                    constant -> byName.putIfAbsent(variable.name(), new Named(constant, 1))));
  }

  /** The change to the IR that gives the number of this name a value. */
  Map<NumericConstant, Double> resolve(String name, double value) {
    Named named = byName.get(name);
    if (named == null) {
      throw unknown(name);
    }
    NumericConstant constant = named.constant;
    if (constant == null) {
      return Map.of();
    }
    boolean whole = constant.type().isInteger();
    if (value > constant.greatest()) {
      throw Refusal.because("`" + name + "` must be at most " + (long) constant.greatest());
    }
    if (!(Math.abs(value) <= constant.most(!whole))) {
      throw Refusal.because("`" + name + "` cannot hold a number that large");
    }
    if (whole && value != Math.rint(value)) {
      throw Refusal.because(
          "`" + name + "` must be a whole number, since the program writes it without a point");
    }
    if (value < constant.least()) {
      String least = whole ? "at least " + (long) constant.least() : "above 0";
      throw Refusal.because("`" + name + "` must be " + least);
    }
    return Map.of(constant, named.sign * value);
  }

  private Refusal unknown(String name) {
    if (name.endsWith(" depth")) {
      String gram = name.substring(0, name.lastIndexOf(' '));
      return Refusal.because(
          "the program must draw a gram named `%s` with a plain number as its depth, as in `draw(%s, 3)`, so that other depths can be tried"
              .formatted(gram, gram));
    }
    List<String> names = byName.keySet().stream().map(each -> "`" + each + "`").toList();
    return Refusal.because(
        "the program has no number named `"
            + name
            + (names.isEmpty()
                ? "`; it gives no variable a plain number"
                : "`; it has " + Phrases.all(names)));
  }

  private static Named named(TunableNumber slider, Collection<NumericConstant> constants) {
    return constants.stream()
        .filter(constant -> constant.span().contains(slider.span()))
        .min(Comparator.comparingInt(constant -> constant.span().length()))
        .map(constant -> new Named(constant, constant.signOf(slider.value())))
        .orElse(new Named(null, 1));
  }
}
