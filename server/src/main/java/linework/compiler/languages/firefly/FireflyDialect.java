package linework.compiler.languages.firefly;

import static linework.compiler.ir.Type.BOOL;
import static linework.compiler.ir.Type.F32;
import static linework.compiler.ir.Type.I32;
import static linework.compiler.ir.Type.VEC2;

import java.util.List;
import java.util.Map;
import java.util.Set;
import linework.base.source.Span;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.dialect.Lowering;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.grammar.FireflyLexer;
import linework.compiler.grammar.FireflyParser;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.model.Notation;
import linework.compiler.model.Symbol;
import linework.compiler.model.Vocabulary;
import linework.compiler.model.Vocabulary.Keyword;
import linework.compiler.model.Vocabulary.Snippet;
import linework.compiler.syntax.Grammar;

/**
 * Firefly's types, operators and words. Its {@code sin}, {@code cos} and {@code sqrt} are
 * operators.
 */
final class FireflyDialect extends Dialect {
  private static final Grammar GRAMMAR =
      new Grammar(FireflyLexer::new, FireflyParser::new, FireflyParser::program, "firefly");

  static final String ON =
      "`distance on direction` moves the firefly that far with its light on, drawing a line. Only where the direction points matters, not its length. The value is the new position.";
  static final String OFF =
      "`distance off direction` moves the firefly that far with its light off, drawing nothing. The value is the new position.";
  private static final String SIN = "The sine of an angle in degrees: `sin(30)` is 0.5.";
  private static final String COS = "The cosine of an angle in degrees: `cos(60)` is 0.5.";
  private static final String SQRT =
      "The square root. Of an int it is an int, with the fraction dropped.";

  private static final Vocabulary VOCABULARY =
      new Vocabulary(
          "firefly",
          new Notation(
              ",",
              Set.of("else"),
              Set.of("endif"),
              Set.of(),
              "=",
              Set.of("&&", "||"),
              List.of(),
              Map.of(Notation.Part.COORDINATE, "%s.%s")),
          List.of(
              new Keyword("on", ON),
              new Keyword("off", OFF),
              new Keyword(
                  "if",
                  "`if condition … else … endif` runs the first statement when the condition is true, and otherwise the second."),
              new Keyword(
                  "else",
                  "Starts what an `if` does when its condition is false. Every `if` has one; write `else { }` to do nothing."),
              new Keyword("endif", "Ends an `if`."),
              new Keyword(
                  "while", "`while condition { … }` repeats for as long as the condition is true."),
              new Keyword(
                  "let",
                  "`let name(2) = { … }` defines a function of two arguments, which it reads as `$1` and `$2`."),
              new Keyword("sin", SIN),
              new Keyword("cos", COS),
              new Keyword("sqrt", SQRT)),
          List.of(
              new Snippet(
                  "if",
                  "Choose between two ways",
                  "if ${1:condition} {\n\t$2\n} else {\n\t$0\n} endif"),
              new Snippet(
                  "while", "Repeat while a condition holds", "while ${1:condition} {\n\t$0\n}"),
              new Snippet(
                  "repeat",
                  "Repeat a number of times",
                  "${1:i} = 0\nwhile ${1:i} < ${2:10} {\n\t$0\n\t${1:i} = ${1:i} + 1\n}"),
              new Snippet("let", "Define a function", "let ${1:name}(${2:1}) = {\n\t$0\n}"),
              new Snippet(
                  "line", "Draw a line at an angle", "${1:0.5} on [cos(${2:45}), sin(${2:45})]")),
          "");

  static final FireflyDialect INSTANCE = new FireflyDialect();

  /** The operators that are written like calls, as signature help shows them. */
  static final Map<String, Symbol> AS_FUNCTIONS =
      Map.of(
          "sin", asFunction("sin", "degrees", SIN),
          "cos", asFunction("cos", "degrees", COS),
          "sqrt", asFunction("sqrt", "number", SQRT));

  private FireflyDialect() {
    super(GRAMMAR, VOCABULARY, Map.of(I32, "int", F32, "float", BOOL, "bool", VEC2, "vec2"));
    operators().numbers(I32, F32).logic();
    elementwise("+", Op.VEC2_ADD, "Adds");
    elementwise("-", Op.VEC2_SUBTRACT, "Subtracts");
    elementwise("*", Op.VEC2_MULTIPLY, "Multiplies");
    elementwise("/", Op.VEC2_DIVIDE, "Divides");
    operators()
        .unary(
            "-",
            VEC2,
            VEC2,
            Lowering.to(Op.VEC2_NEGATE, VEC2),
            "The vector that points the opposite way.");
    for (Type type : List.of(I32, F32, VEC2)) {
      operators()
          .unary(
              "+", type, type, (operands, span) -> operands.get(0), "Leaves the value as it is.");
    }
    for (Type type : List.of(I32, F32)) {
      operators()
          .unary("sin", type, F32, Lowering.ofDegrees(Op.SIN, F32), SIN)
          .unary("cos", type, F32, Lowering.ofDegrees(Op.COS, F32), COS)
          .unary("sqrt", type, type, Lowering.to(Op.SQRT, type), SQRT);
    }
    provide(
        List.of(
            BuiltIn.color(this, F32, I32)
                .is(
                    Op.COLOR,
                    Type.VOID,
                    "Sets the colour of the lines that follow. Red, green and blue are each from 0 to 255, and a float is rounded. It starts black.")
                .with(BuiltIn.Trait.TAKES_COLOR)
                .asAddition(),
            BuiltIn.value(
                    this,
                    "random",
                    Op.RANDOM_FRACTION,
                    F32,
                    "A new float from 0 up to 1, each time that it is read. The same seed gives the same numbers.")
                .with(BuiltIn.Trait.RANDOM)
                .asAddition(),
            BuiltIn.function(this, "print", Parameter.of("value", I32, F32, BOOL, VEC2))
                .is(FireflyDialect::print, Type.VOID, "Writes a value, and then a new line.")
                .asAddition()));
  }

  @Override
  public String move(Op op, String distance, String x, String y) {
    return "%s %s [%s, %s]".formatted(distance, op == Op.MOVE_ON ? "on" : "off", x, y);
  }

  private static Expr print(List<Expr> operands, Span span) {
    Type type = operands.get(0).type();
    return Lowering.print(type == F32 || type == VEC2 ? Op.SHOW_LITERAL : Op.SHOW)
        .lower(operands, span);
  }

  private void elementwise(String sign, Op op, String verb) {
    operators()
        .binary(
            VEC2,
            sign,
            VEC2,
            VEC2,
            Lowering.to(op, VEC2),
            verb
                + " element by element: `[a, b] "
                + sign
                + " [c, d]` is `[a "
                + sign
                + " c, b "
                + sign
                + " d]`.");
  }

  private static Symbol asFunction(String name, String parameter, String doc) {
    return BuiltIn.function(INSTANCE, name, Parameter.of(parameter, F32, I32))
        .is((operands, span) -> operands.get(0), Type.UNKNOWN, doc)
        .symbol();
  }

  @Override
  public String variable(String name, Type type) {
    return name(type).isEmpty() ? name : name + ": " + name(type);
  }
}
