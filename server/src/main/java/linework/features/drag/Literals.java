package linework.features.drag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.ir.ConstantRewriter;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.Type;
import linework.compiler.ir.Walk;
import linework.compiler.model.Model;
import linework.compiler.model.Token;
import linework.drawing.lsystem.LSystem;
import linework.features.ide.NumberLiteral;

/** The numbers that a program's text spells out. They can take other values, in its IR or text. */
public final class Literals {
  static final int MOST_DECIMALS = 12;

  /** The least that is still above 0 when it is written. */
  private static final double SMALLEST_SCALE = Math.pow(10, -MOST_DECIMALS);

  /** Up to here a double holds every integer. */
  private static final double LARGEST_EXACT = 0x1p53;

  private final Model model;
  private final Program program;

  /** By the offset at which each ends. */
  private final TreeMap<Integer, Found> found = new TreeMap<>();

  private final List<Literal> all = new ArrayList<>();

  /**
   * A number, as the checker lowered it.
   *
   * @param owner the span of its constant, or of its action in a gram
   * @param sign −1 where the IR holds its negative, as for {@code rturn(90)}
   */
  private record Found(NumberLiteral text, Span owner, double sign, double least, double most) {}

  /** The analysis must have found no errors. */
  public Literals(Analysis analysis) {
    this.model = analysis.model();
    this.program = Objects.requireNonNull(analysis.program());
    Walk.forEach(program, this::collect);
    for (Found number : found.values()) {
      NumberLiteral text = number.text;
      all.add(
          new Literal(
              all.size(),
              text.span(),
              text.value().doubleValue(),
              !text.hasPoint(),
              number.least,
              number.most));
    }
  }

  /** In the order of their ids. */
  public List<Literal> all() {
    return all;
  }

  Program program() {
    return program;
  }

  public static boolean allow(Map<Literal, Double> values) {
    return values.entrySet().stream().allMatch(each -> each.getKey().allows(each.getValue()));
  }

  /** The IR that the text would have with these values, which the literals must {@link #allow}. */
  public Program programWith(Map<Literal, Double> values) {
    Map<Span, Double> lowered = new HashMap<>();
    values.forEach((literal, value) -> lowered.put(of(literal).owner, of(literal).sign * value));
    IdentityHashMap<LSystem, LSystem> grams = new IdentityHashMap<>();
    return ConstantRewriter.rewrite(
        program,
        constant -> {
          if (constant.value() instanceof LSystem gram) {
            return grams.computeIfAbsent(gram, unused -> withAmounts(gram, lowered));
          }
          Double value = lowered.get(constant.span());
          return value != null && constant.value() instanceof Number
              ? constant.type().box(value)
              : constant.value();
        });
  }

  /** The edits that write these values, in the order of the text; none if one cannot be written. */
  public Optional<List<Edit>> edits(Map<Literal, Double> values) {
    List<Edit> edits = new ArrayList<>();
    for (Literal literal : all) {
      Double value = values.get(literal);
      if (value != null && value != literal.value()) {
        Optional<Edit> edit = of(literal).text.change(value, literal.whole() ? 0 : MOST_DECIMALS);
        if (edit.isEmpty()) {
          return Optional.empty();
        }
        edits.add(edit.get());
      }
    }
    return Optional.of(edits);
  }

  private Found of(Literal literal) {
    return Objects.requireNonNull(found.get(literal.span().end()));
  }

  private void collect(Expr expr) {
    if (expr instanceof Expr.Constant constant && constant.value() instanceof LSystem gram) {
      for (LSystem.Letter letter : gram.alphabet()) {
        LSystem.Action action = letter.action();
        if (action != null) {
          double least = action.verb() == LSystem.Verb.SCALE ? SMALLEST_SCALE : -Double.MAX_VALUE;
          NumberLiteral.lastIn(model, action.span())
              .ifPresent(text -> add(text, action.span(), action.amount(), Type.F64, least));
        }
      }
    } else if (expr instanceof Expr.Primitive call
        && (call.op() == Op.LSYSTEM_DRAW || call.op() == Op.LSYSTEM_GROW)) {
      addConstant(call.arguments().get(1), call.op() == Op.LSYSTEM_GROW ? 1 : 0);
    } else {
      addConstant(expr, -Double.MAX_VALUE);
    }
  }

  private void addConstant(Expr expr, double least) {
    if (expr instanceof Expr.Constant constant && constant.value() instanceof Number number) {
      // A constant that the checker made up, such as the 0 that `draw(…)` gives, is no literal.
      NumberLiteral.lastIn(model, expr.span())
          .filter(text -> text.span().end() == expr.span().end())
          .ifPresent(text -> add(text, expr.span(), number.doubleValue(), expr.type(), least));
    }
  }

  private void add(NumberLiteral text, Span owner, double lowered, Type type, double least) {
    // Zeros have signs too, which tell `rturn(0)` from `lturn(0)`. But the int `-0` is plain 0.
    double written =
        Double.parseDouble(text.sign().map(Token::text).orElse("") + text.digits().text());
    double sign =
        Math.copySign(1, lowered) * Math.copySign(1, text.hasPoint() ? written : written + 0.0);
    // An int that is read as a float, as in `[1, 0]`, must still fit an int.
    double most =
        text.hasPoint() ? Float.MAX_VALUE : type == Type.I64 ? LARGEST_EXACT : Integer.MAX_VALUE;
    found.put(text.span().end(), new Found(text, owner, sign, Math.max(least, -most), most));
  }

  private static LSystem withAmounts(LSystem gram, Map<Span, Double> amounts) {
    List<LSystem.Letter> letters = new ArrayList<>();
    for (LSystem.Letter letter : gram.alphabet()) {
      LSystem.Action action = letter.action();
      if (action != null) {
        double amount = amounts.getOrDefault(action.span(), action.amount());
        action = new LSystem.Action(action.verb(), amount, action.span());
      }
      letters.add(new LSystem.Letter(letter.name(), letter.rule(), action));
    }
    return new LSystem(gram.name(), gram.span(), List.copyOf(letters), gram.start());
  }
}
