package linework.compiler.languages.frac;

import static linework.compiler.ir.Type.BOOL;
import static linework.compiler.ir.Type.F64;
import static linework.compiler.ir.Type.I32;
import static linework.compiler.ir.Type.LSYSTEM;
import static linework.compiler.ir.Type.STRING;
import static linework.compiler.ir.Type.VOID;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import linework.base.source.Span;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.dialect.CommonWords;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.dialect.Lowering;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.grammar.FracLexer;
import linework.compiler.grammar.FracParser;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.model.Notation;
import linework.compiler.model.Vocabulary;
import linework.compiler.model.Vocabulary.Keyword;
import linework.compiler.model.Vocabulary.Snippet;
import linework.compiler.syntax.Grammar;

/** FRAC's types, operators, built-ins and words. */
final class FracDialect extends Dialect {
  private static final Grammar GRAMMAR =
      new Grammar(FracLexer::new, FracParser::new, FracParser::program, "frac");

  private static final Vocabulary VOCABULARY =
      new Vocabulary(
          "frac",
          new Notation(
              ",",
              Set.of("else"),
              Set.of(),
              Set.of("return"),
              "=",
              Set.of("&&", "||"),
              List.of("int", "double", "bool", "string"),
              Map.of()),
          List.of(
              CommonWords.INT,
              CommonWords.BOOL,
              CommonWords.STRING,
              CommonWords.TRUE,
              CommonWords.FALSE,
              CommonWords.IF,
              CommonWords.ELSE,
              CommonWords.WHILE,
              CommonWords.FOR,
              CommonWords.RETURN,
              new Keyword("double", "A number with a point, such as `1.5`, in 64 bits."),
              new Keyword(
                  "gram",
                  "Defines an L-system: symbols that are rewritten a number of times, and then walked by a turtle."),
              new Keyword("alphabet", "All the symbols of a gram."),
              new Keyword("init", "The symbols that a gram starts as, at depth 0."),
              new Keyword(
                  "rules",
                  "For each symbol: what it is rewritten to, what the turtle does for it, or both. Rewriting it to `''` erases it.\n\nLinework's addition: a symbol may have several rewriting rules, each with a weight, as in `'F' -> 'F l F' : 2`. Chance then chooses one."),
              TurtleCommand.MOVE.keyword(),
              TurtleCommand.LTURN.keyword(),
              TurtleCommand.RTURN.keyword()),
          List.of(
              CommonWords.IF_STATEMENT,
              CommonWords.WHILE_LOOP,
              new Snippet(
                  "gram",
                  "Define an L-system",
                  "gram ${1:name} = {\n\talphabet: [F, l, r],\n\tinit: 'F',\n\trules: {\n\t\t'F' -> '${2:F l F r r F l F}',\n\t\t'F' -> move(10),\n\t\t'l' -> lturn(${3:60}),\n\t\t'r' -> rturn(${3:60})\n\t}\n}"),
              new Snippet("main", "Where the program starts", "main() {\n\t$0\n}"),
              new Snippet("function", "Define a function", "${1:name}(${2:int n}) {\n\t$0\n}"),
              new Snippet(
                  "for",
                  "Count through a range",
                  "for (int ${1:i} = 0; ${1:i} < ${2:10}; ${1:i} = ${1:i} + 1) {\n\t$0\n}")),
          "");

  static final FracDialect INSTANCE = new FracDialect();

  private FracDialect() {
    super(
        GRAMMAR,
        VOCABULARY,
        Map.of(I32, "int", F64, "double", BOOL, "bool", STRING, "string", LSYSTEM, "gram"));

    operators().numbers(I32, F64).remainder(I32).equality(BOOL).logic();
    provide(functions());
  }

  private List<BuiltIn> functions() {
    return List.of(
        BuiltIn.function(
                this, "draw", Parameter.of("g", LSYSTEM), Parameter.of("depth", I32).atLeast(0))
            .is(
                Op.LSYSTEM_DRAW,
                VOID,
                "Rewrites the gram's `init` that many times, and has the turtle draw the result as a picture of its own. Only `main` can call it."),
        BuiltIn.function(
                this, "grow", Parameter.of("g", LSYSTEM), Parameter.of("depth", I32).atLeast(1))
            .is(
                Op.LSYSTEM_GROW,
                VOID,
                "Animates the gram from depth 1 to that depth, half a second each. Only `main` can call it, in one place."),
        BuiltIn.function(this, "print", Parameter.of("value", I32, F64, BOOL, STRING))
            .is(
                FracDialect::print,
                VOID,
                "Writes a value, and then a new line. A bool is written as 1 or 0, and a double with two decimals."));
  }

  private static Expr print(List<Expr> operands, Span span) {
    Expr value = operands.get(0);
    Type type = value.type();
    return Lowering.print(type == F64 ? Op.SHOW_TWO_DECIMALS : Op.SHOW)
        .lower(List.of(type == BOOL ? Lowering.convert(value, I32) : value), span);
  }

  @Override
  protected Stream<BuiltIn> callables() {
    return Stream.concat(
        super.callables(), Stream.of(TurtleCommand.values()).map(TurtleCommand::builtIn));
  }

  @Override
  public String emptyMain() {
    return "main() {\n}";
  }

  @Override
  public String rule(String symbol, String outcome) {
    return "'" + symbol + "' -> " + outcome + ",";
  }

  @Override
  public String escapes() {
    return "ntrbf\\\"'";
  }

  @Override
  public boolean allowsHiding() {
    return false;
  }
}
