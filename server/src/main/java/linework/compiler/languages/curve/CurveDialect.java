package linework.compiler.languages.curve;

import static linework.compiler.ir.Type.CURVE;
import static linework.compiler.ir.Type.I64;
import static linework.compiler.ir.Type.LAYER;
import static linework.compiler.ir.Type.POINT;
import static linework.compiler.ir.Type.VOID;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import linework.compiler.check.ExpressionChecker;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.dialect.CommonWords;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.dialect.Lowering;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.grammar.CurveLexer;
import linework.compiler.grammar.CurveParser;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.model.Notation;
import linework.compiler.model.Vocabulary;
import linework.compiler.model.Vocabulary.Keyword;
import linework.compiler.model.Vocabulary.Snippet;
import linework.compiler.syntax.Grammar;

/** Curve's types, operators, built-ins, methods and words. */
final class CurveDialect extends Dialect {
  private static final Grammar GRAMMAR =
      new Grammar(CurveLexer::new, CurveParser::new, CurveParser::program, "curve");

  private static final List<Keyword> KEYWORDS =
      List.of(
          CommonWords.IF,
          CommonWords.ELSE,
          CommonWords.WHILE,
          CommonWords.FOR,
          CommonWords.RETURN,
          new Keyword("int", "A whole number, in 64 bits. As a condition, any int but 0 is true."),
          new Keyword(
              "Point",
              "Two ints, written `(x, y)`. The canvas is 1440 × 900, with (0, 0) at its bottom left."),
          new Keyword(
              "Curve",
              "A Bézier curve, written as four points in a row: its start, two controls that pull on it, and its end."),
          new Keyword(
              "Layer", "Up to ten curves that are drawn together, written `[first, second]`."));

  private static final List<Snippet> SNIPPETS =
      List.of(
          CommonWords.IF_STATEMENT,
          CommonWords.WHILE_LOOP,
          CommonWords.INT_FUNCTION,
          new Snippet("main", "Where the program starts", "int main() {\n\t$0\n}"),
          new Snippet(
              "for",
              "Count through a range",
              "for (${1:i} = 0; ${1:i} < ${2:10}; ${1:i}++) {\n\t$0\n}"),
          new Snippet(
              "animate",
              "Draw frame after frame",
              "while (1) {\n\t$0\n\tpause(${1:20});\n\tclear();\n}"));

  private final Map<Type, List<BuiltIn>> methods =
      Map.of(
          POINT,
              List.of(
                  BuiltIn.method(this, "getX")
                      .is(Op.POINT_X, I64, "How far the point is from the left edge.")
                      .with(BuiltIn.Trait.PURE),
                  BuiltIn.method(this, "getY")
                      .is(Op.POINT_Y, I64, "How far the point is from the bottom edge.")
                      .with(BuiltIn.Trait.PURE),
                  BuiltIn.method(this, "setX", Parameter.of("x", I64))
                      .is(setting(Op.POINT_SET_X), I64, "Changes the x of a Point variable.")
                      .with(BuiltIn.Trait.CHANGES_RECEIVER),
                  BuiltIn.method(this, "setY", Parameter.of("y", I64))
                      .is(setting(Op.POINT_SET_Y), I64, "Changes the y of a Point variable.")
                      .with(BuiltIn.Trait.CHANGES_RECEIVER)),
          CURVE,
              List.of(
                  BuiltIn.method(this, "getPoint", Parameter.of("index", I64))
                      .is(
                          Op.CURVE_GET,
                          POINT,
                          "A copy of one point: 0 is the start, 1 and 2 are the controls, and 3 is the end."),
                  BuiltIn.method(
                          this,
                          "setPoint",
                          Parameter.of("index", I64),
                          Parameter.of("point", POINT))
                      .is(
                          setting(Op.CURVE_SET),
                          I64,
                          "Changes one of the points 0 to 3 of a Curve variable.")
                      .with(BuiltIn.Trait.CHANGES_RECEIVER)),
          LAYER,
              List.of(
                  BuiltIn.method(this, "getCurve", Parameter.of("index", I64))
                      .is(Op.LAYER_GET, CURVE, "A copy of one curve, counted from 0."),
                  BuiltIn.method(
                          this,
                          "setCurve",
                          Parameter.of("index", I64),
                          Parameter.of("curve", CURVE))
                      .is(
                          setting(Op.LAYER_SET),
                          I64,
                          "Replaces one curve of a Layer variable. It cannot add one.")
                      .with(BuiltIn.Trait.CHANGES_RECEIVER),
                  BuiltIn.method(this, "getSize")
                      .is(Op.LAYER_SIZE, I64, "How many curves the layer has.")
                      .with(BuiltIn.Trait.PURE)));

  /** The dialect with a library's functions beside the built-in ones. */
  CurveDialect(String libraryText, List<BuiltIn> library) {
    super(
        GRAMMAR,
        new Vocabulary(
            "curve",
            new Notation(
                ",",
                Set.of("else"),
                Set.of(),
                Set.of("return"),
                "=",
                Set.of(),
                List.of("int", "Point", "Curve", "Layer"),
                Map.of(
                    Notation.Part.COORDINATE,
                    "%s.get%S()",
                    Notation.Part.POINT,
                    "%s.getPoint(%s)",
                    Notation.Part.CURVE,
                    "%s.getCurve(%s)")),
            KEYWORDS,
            SNIPPETS,
            libraryText),
        Map.of(I64, "int", POINT, "Point", CURVE, "Curve", LAYER, "Layer"));
    operators().numbers(I64);
    provide(functions());
    provide(library);
  }

  @Override
  protected Stream<BuiltIn> callables() {
    return Stream.concat(super.callables(), methods.values().stream().flatMap(List::stream));
  }

  private List<BuiltIn> functions() {
    return List.of(
        BuiltIn.function(this, "draw", Parameter.of("layer", LAYER))
            .is(
                acting(Lowering.to(Op.LAYER_DRAW, VOID)),
                I64,
                "Adds the layer's curves to the canvas."),
        BuiltIn.color(this, I64)
            .is(
                acting(Lowering.to(Op.COLOR, VOID)),
                I64,
                "Sets the colour of each later `draw`. Red, green and blue are each from 0 to 255. It starts black.")
            .with(BuiltIn.Trait.TAKES_COLOR)
            .asAddition(),
        BuiltIn.function(this, "clear")
            .is(acting(Lowering.to(Op.CLEAR, VOID)), I64, "Erases the canvas."),
        BuiltIn.function(this, "pause", Parameter.of("milliseconds", I64).atLeast(0))
            .is(
                acting(Lowering.to(Op.PAUSE, VOID)),
                I64,
                "Shows the canvas as it is for that long. An animation is a loop of `draw`, `pause` and `clear`."),
        BuiltIn.function(this, "random", Parameter.of("n", I64).atLeast(1))
            .is(Op.RANDOM, I64, "A number from 0 to n − 1. The same seed gives the same numbers.")
            .with(BuiltIn.Trait.RANDOM),
        onCircle(
            "sin",
            Op.SIN,
            "How far above its centre a circle is at that angle, rounded: `sin(30, 200)` is 100."),
        onCircle(
            "cos",
            Op.COS,
            "How far to the right of its centre a circle is at that angle, rounded: `cos(30, 200)` is 173."),
        BuiltIn.function(this, "sqrt", Parameter.of("n", I64).atLeast(0))
            .is(Op.SQRT, I64, "The square root, with the fraction dropped: `sqrt(99)` is 9.")
            .asAddition(),
        BuiltIn.function(this, "print", Parameter.of("n", I64))
            .is(acting(Lowering.print(Op.SHOW)), I64, "Writes the number, and then a new line."));
  }

  private BuiltIn onCircle(String name, Op op, String doc) {
    return BuiltIn.function(this, name, Parameter.of("degrees", I64), Parameter.of("radius", I64))
        .is(op, I64, doc)
        .with(BuiltIn.Trait.PURE)
        .asAddition();
  }

  List<BuiltIn> methods(Type receiver) {
    return methods.getOrDefault(receiver, List.of());
  }

  /** A call that only acts has the value 0. */
  private static Lowering acting(Lowering action) {
    return (operands, span) ->
        new Expr.Then(action.lower(operands, span), new Expr.Constant(0L, I64, span), span);
  }

  private static Lowering setting(Op op) {
    return acting(
        (operands, span) ->
            operands.get(0) instanceof Expr.Get receiver
                ? new Expr.Update(
                    op, receiver.variable(), operands.subList(1, operands.size()), VOID, span)
                : ExpressionChecker.unknown(span));
  }

  @Override
  public Optional<String> drawing(Type type) {
    return Optional.ofNullable(type == LAYER ? "draw(%s)" : type == CURVE ? "draw([%s])" : null);
  }

  @Override
  public Optional<String> conversion(Type from, Type to) {
    return from == Type.CURVE && to == Type.LAYER ? Optional.of("[%s]") : Optional.empty();
  }

  @Override
  public String zero(Type type) {
    return type == POINT
        ? "(0, 0)"
        : type == CURVE ? "(0, 0)".repeat(4) : type == LAYER ? "[]" : "0";
  }

  @Override
  public String allOf(Collection<String> comparisons) {
    return "(" + String.join(") * (", comparisons) + ")";
  }
}
