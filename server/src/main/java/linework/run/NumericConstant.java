package linework.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import linework.base.source.Span;
import linework.compiler.ir.ConstantRewriter;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.Type;
import linework.compiler.ir.Walk;
import linework.drawing.color.Rgb;
import linework.drawing.lsystem.LSystem;

/**
 * A number in a program's IR, which a run can change without checking the text again.
 *
 * @param span the span of the IR's constant, or in a gram of the number itself
 * @param value as the IR holds it, which for {@code rturn(90)} is −90
 * @param least the lowest value that the checker accepts there, or minus infinity
 * @param greatest the highest, or infinity
 */
public record NumericConstant(
    Span span, boolean inGram, Type type, double value, double least, double greatest) {
  /** The least factor or weight that is still above 0 when it is written with twelve decimals. */
  private static final double SMALLEST_POSITIVE = 1e-12;

  private static final double ANY = Double.NEGATIVE_INFINITY;
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  /** Up to here a double holds every integer. */
  private static final double LARGEST_EXACT = 0x1p53;

  /** The numbers in the user's own code, with any that the checker made up there. */
  public static Collection<NumericConstant> allIn(Program program) {
    Map<Span, NumericConstant> found = new LinkedHashMap<>();
    Walk.forEach(program, expr -> in(expr).forEach(each -> found.put(each.span, each)));
    return found.values();
  }

  /** The largest size that a literal can have here, if it is written with a point or without. */
  public double most(boolean hasPoint) {
    return Math.min(
        greatest,
        hasPoint ? Float.MAX_VALUE : type == Type.I64 ? LARGEST_EXACT : Integer.MAX_VALUE);
  }

  /**
   * −1 if the IR holds the negative of the number that is written, and otherwise 1. Zeros have
   * signs too, which tell {@code rturn(0)} from {@code lturn(0)}.
   */
  public double signOf(double written) {
    return Math.copySign(1, value) * Math.copySign(1, written);
  }

  /** The value of each of a program's constants, when some numbers have these values. */
  static ConstantRewriter.Values changedTo(Map<NumericConstant, Double> values) {
    Map<Span, Double> bySpan = new HashMap<>();
    values.forEach((constant, value) -> bySpan.put(constant.span, value));
    IdentityHashMap<LSystem, LSystem> grams = new IdentityHashMap<>();
    return constant -> {
      if (constant.value() instanceof LSystem gram) {
        return grams.computeIfAbsent(gram, unused -> withAmounts(gram, bySpan));
      }
      Double value = bySpan.get(constant.span());
      return value != null && constant.value() instanceof Number
          ? constant.type().box(value)
          : constant.value();
    };
  }

  /** A call is visited after its arguments, so a depth's lower limit replaces the general one. */
  private static Stream<NumericConstant> in(Expr expr) {
    if (expr instanceof Expr.Constant constant && constant.value() instanceof LSystem gram) {
      return Stream.concat(
          gram.alphabet().stream()
              .flatMap(letter -> Stream.ofNullable(letter.action()))
              .flatMap(
                  action -> action.amounts().stream().map(amount -> of(action.verb(), amount))),
          gram.allRules()
              .flatMap(rule -> Stream.ofNullable(rule.weight()))
              .map(NumericConstant::ofWeight));
    }
    if (expr instanceof Expr.Primitive call
        && (call.op() == Op.LSYSTEM_DRAW || call.op() == Op.LSYSTEM_GROW)) {
      return of(call.arguments().get(1), call.op() == Op.LSYSTEM_GROW ? 1 : 0).stream();
    }
    return of(expr).stream();
  }

  /** Nothing unless the expression is a constant number. */
  static Optional<NumericConstant> of(Expr expr) {
    return of(expr, ANY);
  }

  private static Optional<NumericConstant> of(Expr expr, double least) {
    return expr instanceof Expr.Constant constant && constant.value() instanceof Number number
        ? Optional.of(
            new NumericConstant(
                expr.span(), false, expr.type(), number.doubleValue(), least, ENDLESS))
        : Optional.empty();
  }

  private static NumericConstant of(LSystem.Verb verb, LSystem.Amount amount) {
    if (verb == LSystem.Verb.COLOR) {
      return new NumericConstant(amount.span(), true, Type.I32, amount.value(), 0, Rgb.BRIGHTEST);
    }
    double least = verb == LSystem.Verb.SCALE ? SMALLEST_POSITIVE : ANY;
    return new NumericConstant(amount.span(), true, Type.F64, amount.value(), least, ENDLESS);
  }

  private static NumericConstant ofWeight(LSystem.Amount weight) {
    return new NumericConstant(
        weight.span(), true, Type.F64, weight.value(), SMALLEST_POSITIVE, ENDLESS);
  }

  private static LSystem.Amount changed(LSystem.Amount old, Map<Span, Double> amounts) {
    return new LSystem.Amount(amounts.getOrDefault(old.span(), old.value()), old.span());
  }

  private static LSystem withAmounts(LSystem gram, Map<Span, Double> amounts) {
    List<LSystem.Letter> letters = new ArrayList<>();
    for (LSystem.Letter letter : gram.alphabet()) {
      LSystem.Action action = letter.action();
      if (action != null) {
        List<LSystem.Amount> changed =
            action.amounts().stream().map(old -> changed(old, amounts)).toList();
        action = new LSystem.Action(action.verb(), changed, action.span());
      }
      List<LSystem.Rule> rules = new ArrayList<>();
      for (LSystem.Rule rule : letter.rules()) {
        LSystem.Amount weight = rule.weight() == null ? null : changed(rule.weight(), amounts);
        rules.add(new LSystem.Rule(rule.span(), rule.letters(), weight));
      }
      letters.add(new LSystem.Letter(letter.name(), List.copyOf(rules), action));
    }
    return new LSystem(gram.name(), gram.span(), List.copyOf(letters), gram.start());
  }
}
