package linework.compiler.languages.firefly3d;

import static linework.compiler.check.dialect.Parameter.word;
import static linework.compiler.ir.Type.BOOL;
import static linework.compiler.ir.Type.F64;
import static linework.compiler.ir.Type.I32;
import static linework.compiler.ir.Type.STRING;
import static linework.compiler.ir.Type.UNKNOWN;
import static linework.compiler.ir.Type.VEC3_F64;
import static linework.compiler.ir.Type.VEC3_I32;
import static linework.compiler.ir.Type.VOID;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.dialect.CommonWords;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.dialect.Flow;
import linework.compiler.check.dialect.Lowering;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.grammar.Firefly3DLexer;
import linework.compiler.grammar.Firefly3DParser;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.model.Notation;
import linework.compiler.model.Symbol;
import linework.compiler.model.Vocabulary;
import linework.compiler.model.Vocabulary.Keyword;
import linework.compiler.model.Vocabulary.Snippet;
import linework.compiler.syntax.Grammar;

/** Firefly3D's types, operators, built-ins and words. */
final class Firefly3DDialect extends Dialect {
  private static final Grammar GRAMMAR =
      new Grammar(Firefly3DLexer::new, Firefly3DParser::new, Firefly3DParser::program, "firefly3d");

  private static final Vocabulary VOCABULARY =
      new Vocabulary(
          "firefly3d",
          new Notation(
              ",",
              Set.of("elseif", "else"),
              Set.of(),
              Set.of("return"),
              "=",
              Set.of("&&", "||"),
              List.of("int", "float", "bool", "string", "vec3<int>", "vec3<float>"),
              Map.of(Notation.Part.COORDINATE, "get%2$S(%1$s)")),
          List.of(
              CommonWords.INT,
              CommonWords.BOOL,
              CommonWords.STRING,
              CommonWords.TRUE,
              CommonWords.FALSE,
              CommonWords.WHILE,
              CommonWords.RETURN,
              new Keyword("float", "A number with a point, such as `1.5`, in 64 bits."),
              new Keyword(
                  "vec3",
                  "Three ints (`vec3<int>`) or three floats (`vec3<float>`), written `(x, y, z)`."),
              new Keyword(
                  "if",
                  "`if (condition) { … } else { … }` runs the first block whose condition is true."),
              new Keyword("elseif", "A further condition to try, when those before it are false."),
              new Keyword(
                  "else",
                  "What an `if` does when no condition is true. Every `if` has one; write `else { }` to do nothing."),
              new Keyword(
                  "repeat", "`repeat n { … }` runs the block n times. It computes n once.")),
          List.of(
              CommonWords.WHILE_LOOP,
              CommonWords.INT_FUNCTION,
              new Snippet("main", "Where the program starts", "int main() {\n\t$0\n\treturn 0;\n}"),
              new Snippet(
                  "if",
                  "Choose between two ways",
                  "if (${1:condition}) {\n\t$2\n} else {\n\t$0\n}"),
              new Snippet("repeat", "Repeat a number of times", "repeat ${1:4} {\n\t$0\n}")),
          "");

  static final Firefly3DDialect INSTANCE = new Firefly3DDialect();

  private Firefly3DDialect() {
    super(
        GRAMMAR,
        VOCABULARY,
        Map.of(
            I32,
            "int",
            F64,
            "float",
            BOOL,
            "bool",
            STRING,
            "string",
            VEC3_I32,
            "vec3<int>",
            VEC3_F64,
            "vec3<float>"));

    operators().numbers(I32, F64).equality(BOOL, STRING, VEC3_I32, VEC3_F64).logic();
    provide(functions());
    provide(additions().stream().map(BuiltIn::asAddition).toList());
  }

  private List<BuiltIn> functions() {
    return List.of(
        BuiltIn.function(this, "forward", Parameter.of("distance", F64))
            .is(
                Op.FORWARD,
                VOID,
                "Flies along the heading, or backward for a negative distance. Draws a line when the pen is down."),
        BuiltIn.function(
                this,
                "rotate",
                Parameter.of("direction", STRING)
                    .oneOf(
                        word("left", "Toward the firefly's own left."),
                        word("right", "Toward the firefly's own right."),
                        word("up", "Toward what is above the firefly's back."),
                        word("down", "Toward what is below the firefly."),
                        roll("clockwise", "left"),
                        roll("counterclockwise", "right")),
                Parameter.of("degrees", I32, F64))
            .is(
                Op.ROTATE,
                VOID,
                "Turns the firefly toward its own `\"left\"`, `\"right\"`, `\"up\"` or `\"down\"`. It starts heading along +x, with +y to its left and +z above it.\n\nLinework's additions: the degrees may be a float, and `\"clockwise\"` and `\"counterclockwise\"` roll it about its heading."),
        BuiltIn.function(this, "setPen", Parameter.of("down", BOOL))
            .is(
                Op.SET_PEN,
                VOID,
                "Lowers the pen with `true` and lifts it with `false`. It starts down."),
        BuiltIn.function(this, "getPen").is(Op.GET_PEN, BOOL, "Whether the pen is down."),
        BuiltIn.function(this, "setPenColor", Parameter.of("color", VEC3_I32))
            .is(
                Op.SET_PEN_COLOR,
                VOID,
                "Sets the colour of the lines that follow: `(red, green, blue)`, each from 0 to 255. It starts black.")
            .with(BuiltIn.Trait.TAKES_COLOR),
        BuiltIn.function(this, "getPenColor")
            .is(Op.GET_PEN_COLOR, VEC3_I32, "The pen's colour, as `(red, green, blue)`."),
        element("getX", Op.VEC3_X, "first"),
        element("getY", Op.VEC3_Y, "second"),
        element("getZ", Op.VEC3_Z, "third"),
        BuiltIn.function(this, "clearScr")
            .is(Op.CLEAR, VOID, "Erases the drawing. The firefly stays where it is."),
        BuiltIn.function(this, "resetPos")
            .is(
                Op.RESET_POSITION,
                VOID,
                "Puts the firefly back where and how it started, drawing nothing. The pen stays as it is."),
        BuiltIn.function(
                this, "print", Parameter.of("value", I32, F64, BOOL, STRING, VEC3_I32, VEC3_F64))
            .is(
                Lowering.print(Op.SHOW),
                VOID,
                "Writes a value of any type, and then a new line. A float is rounded to six decimals."));
  }

  private List<BuiltIn> additions() {
    return List.of(
        BuiltIn.function(this, "random")
            .is(
                Op.RANDOM_FRACTION,
                F64,
                "A new float from 0.0 up to 1.0. The same seed gives the same numbers.")
            .with(BuiltIn.Trait.RANDOM),
        BuiltIn.function(this, "sin", Parameter.of("degrees", I32, F64))
            .is(
                Lowering.ofDegrees(Op.SIN, F64),
                F64,
                "The sine of an angle in degrees: `sin(90)` is 1.0.")
            .with(BuiltIn.Trait.PURE),
        BuiltIn.function(this, "cos", Parameter.of("degrees", I32, F64))
            .is(
                Lowering.ofDegrees(Op.COS, F64),
                F64,
                "The cosine of an angle in degrees: `cos(180)` is −1.0.")
            .with(BuiltIn.Trait.PURE),
        BuiltIn.function(this, "sqrt", Parameter.of("number", F64))
            .is(Op.SQRT, F64, "The square root. That of a negative number is `nan`.")
            .with(BuiltIn.Trait.PURE),
        BuiltIn.function(this, "toFloat", Parameter.of("number", I32))
            .is(Op.TO_FLOAT, F64, "The same number as a float: `toFloat(3)` is 3.0.")
            .with(BuiltIn.Trait.PURE),
        BuiltIn.function(this, "toInt", Parameter.of("number", F64))
            .is(
                Op.TO_INT,
                I32,
                "The number without its fraction: `toInt(2.9)` is 2, and `toInt(-2.9)` is −2."));
  }

  private static Symbol roll(String direction, String risingSide) {
    return word(
        direction,
        "Rolls the firefly about its heading, so that its %s side rises.\n\n%s"
            .formatted(risingSide, BuiltIn.ADDITION_NOTE));
  }

  private BuiltIn element(String name, Op op, String ordinal) {
    return BuiltIn.function(this, name, Parameter.of("vector", VEC3_I32, VEC3_F64))
        .is(
            (operands, span) ->
                new Expr.Primitive(
                    op, operands, operands.get(0).type() == VEC3_I32 ? I32 : F64, span),
            UNKNOWN,
            "The "
                + ordinal
                + " element of a vec3: an int from a `vec3<int>`, and a float from a `vec3<float>`.")
        .with(BuiltIn.Trait.PURE);
  }

  @Override
  public Optional<String> conversion(Type from, Type to) {
    if (from == I32 && to == F64) {
      return Optional.of("toFloat(%s)");
    }
    return from == F64 && to == I32 ? Optional.of("toInt(%s)") : Optional.empty();
  }

  @Override
  public String escapes() {
    return "nt\\\"";
  }

  @Override
  public boolean hasOneNamespace() {
    return true;
  }

  @Override
  public Flow flow() {
    return Flow.LOOPS_MAY_END;
  }

  @Override
  public String zero(Type type) {
    return type == VEC3_I32 ? "(0, 0, 0)" : type == VEC3_F64 ? "(0.0, 0.0, 0.0)" : super.zero(type);
  }
}
