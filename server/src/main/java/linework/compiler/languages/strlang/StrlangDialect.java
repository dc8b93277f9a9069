package linework.compiler.languages.strlang;

import static linework.compiler.check.dialect.Parameter.word;
import static linework.compiler.ir.Type.BOOL;
import static linework.compiler.ir.Type.I32;
import static linework.compiler.ir.Type.MAP_I32_I32;
import static linework.compiler.ir.Type.MAP_I32_STRING;
import static linework.compiler.ir.Type.MAP_STRING_I32;
import static linework.compiler.ir.Type.MAP_STRING_STRING;
import static linework.compiler.ir.Type.STRING;
import static linework.compiler.ir.Type.VOID;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import linework.base.source.Phrases;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.dialect.Lowering;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.grammar.StrlangLexer;
import linework.compiler.grammar.StrlangParser;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Expr.Logic.Connective;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.model.Notation;
import linework.compiler.model.Vocabulary;
import linework.compiler.model.Vocabulary.Snippet;
import linework.compiler.syntax.Grammar;

/** strlang's types, operators, built-ins and snippets. */
final class StrlangDialect extends Dialect {
  private static final Grammar GRAMMAR =
      new Grammar(StrlangLexer::new, StrlangParser::new, StrlangParser::program, "strlang");

  static final List<Type> MAPS =
      List.of(MAP_STRING_I32, MAP_STRING_STRING, MAP_I32_I32, MAP_I32_STRING);

  private static final Vocabulary VOCABULARY =
      new Vocabulary(
          "strlang",
          new Notation(
              ";",
              Set.of("!"),
              Set.of(),
              Set.of("return"),
              "<-",
              Set.of(),
              List.of("#", "$"),
              Map.of(Notation.Part.MAP_ENTRY, "%s[%s]")),
          List.of(),
          List.of(
              new Snippet(
                  "if", "Do something when a number is not 0", "[${1:condition}] {\n\t$0\n}"),
              new Snippet("else", "What to do when the condition before is 0", "![] {\n\t$0\n}"),
              new Snippet("while", "Repeat while a number is not 0", "<${1:condition}> {\n\t$0\n}"),
              new Snippet("return", "Leave the function with a value", "-> ${1:value};"),
              new Snippet("map", "Declare a map", "%[${1:\\$};${2:#}] ${3:name};"),
              new Snippet(
                  "function", "Define a function", "${1:name}(${2:\\$ text}) -> ${3:#} {\n\t$0\n}"),
              new Snippet("main", "Where the program starts", "main(^) -> # {\n\t$0\n}"),
              new Snippet(
                  "lines",
                  "Go through the lines of the input",
                  "<!end_input()> {\n\t\\$ ${1:line};\n\t${1:line} <- read();\n\t$0\n}")),
          "");

  static final StrlangDialect INSTANCE = new StrlangDialect();

  private StrlangDialect() {
    super(
        GRAMMAR,
        VOCABULARY,
        Map.of(
            I32,
            "#",
            STRING,
            "$",
            VOID,
            "^",
            MAP_I32_I32,
            "%[#;#]",
            MAP_I32_STRING,
            "%[#;$]",
            MAP_STRING_I32,
            "%[$;#]",
            MAP_STRING_STRING,
            "%[$;$]"));

    operators()
        .numbers(I32)
        .remainder(I32)
        .connective(
            "&",
            Connective.AND,
            "And: 1 when neither side is 0; otherwise 0. Both sides always run.")
        .connective(
            "|",
            Connective.OR,
            "Or: 1 when either side is not 0; otherwise 0. Both sides always run.")
        .not("Not: 1 for 0, and 0 for any other number.")
        .ordering(STRING, "sorts before", "sorts after")
        .equality(STRING)
        .binary(
            STRING, "+", STRING, STRING, Lowering.to(Op.STRING_JOIN, STRING), "Joins two strings.")
        .binary(
            STRING,
            "-",
            I32,
            STRING,
            Lowering.to(Op.STRING_CUT, STRING),
            "Cuts a string: `s - 3` drops its first three characters, and `s - -3` keeps only those.")
        .binary(
            STRING,
            "/",
            STRING,
            STRING,
            Lowering.to(Op.REGEX_MATCH, STRING),
            "The first match of the regular expression on the right, or `\"\"`.")
        .binary(
            STRING,
            "%",
            STRING,
            I32,
            Lowering.to(Op.REGEX_POSITION, I32),
            "Where the regular expression on the right first matches, counted from 0, or −1.")
        .unary(
            "^",
            STRING,
            I32,
            Lowering.to(Op.STRING_LENGTH, I32),
            "How many characters the string has.");
    MAPS.forEach(this::mapOperators);
    provide(functions());
  }

  private List<BuiltIn> functions() {
    return List.of(
        BuiltIn.function(this, "write", Parameter.of("text", STRING))
            .is(Op.WRITE, VOID, "Writes the text. It adds nothing, so end a line with `\"\\n\"`."),
        BuiltIn.function(this, "read")
            .is(
                Op.READ_LINE,
                STRING,
                "The next line of the input, without its line end, or `\"\"` when none is left."),
        BuiltIn.function(this, "end_input")
            .is(asNumber(Op.END_OF_INPUT), I32, "1 when no line is left to read; otherwise 0."),
        BuiltIn.function(
                this,
                "open",
                Parameter.of("way", STRING)
                    .oneOf(
                        word("in", "Read from the file."),
                        word("out", "Write to the end of the file.")),
                Parameter.of("file", STRING))
            .is(
                Op.OPEN,
                VOID,
                "From now on reads from the file (`\"in\"`), or adds to it (`\"out\"`). The files `\"stdin\"` and `\"stdout\"` switch back."),
        BuiltIn.function(this, "to_num", Parameter.of("text", STRING))
            .is(
                Op.STRING_TO_NUMBER,
                I32,
                "The number that the text starts with, after any white space, or 0."),
        BuiltIn.function(this, "to_string", Parameter.of("number", I32))
            .is(Op.SHOW, STRING, "The number in decimal digits."),
        BuiltIn.function(this, "exit", Parameter.of("status", I32))
            .is(Op.EXIT, VOID, "Ends the program with that exit status."));
  }

  private void mapOperators(Type map) {
    Type keys = Type.map(I32, map.key());
    Type values = Type.map(I32, map.value());
    operators()
        .equality(map)
        .binary(
            map,
            "-",
            map.key(),
            map.value(),
            (operands, span) ->
                operands.get(0) instanceof Expr.Get variable
                    ? new Expr.Update(
                        Op.MAP_REMOVE,
                        variable.variable(),
                        List.of(operands.get(1)),
                        map.value(),
                        span)
                    : new Expr.Primitive(Op.MAP_GET, operands, map.value(), span),
            "Removes the key from the map, and gives the value that it had.")
        .binary(
            map,
            "%",
            map.key(),
            I32,
            asNumber(Op.MAP_HAS),
            "1 when the map has the key; otherwise 0.")
        .unary("^", map, I32, Lowering.to(Op.MAP_SIZE, I32), "How many keys the map has.")
        .unary(
            "@%",
            map,
            keys,
            Lowering.to(Op.MAP_KEYS, keys),
            "The map's keys in order, as a new map indexed from 0.")
        .unary(
            "@@",
            map,
            values,
            Lowering.to(Op.MAP_VALUES, values),
            "The map's values in the order of their keys, as a new map indexed from 0.");
  }

  private static Lowering asNumber(Op test) {
    return (operands, span) ->
        Lowering.convert(new Expr.Primitive(test, operands, BOOL, span), I32);
  }

  @Override
  public String emptyMain() {
    return "main(^) -> # {\n}";
  }

  @Override
  public String escapes() {
    return "ntrabfv\\\"'?x";
  }

  @Override
  public String allOf(Collection<String> comparisons) {
    return String.join(" & ", comparisons);
  }

  @Override
  public boolean hasOneNamespace() {
    return true;
  }

  @Override
  public String describe(Type type) {
    return type == I32 ? "a number" : type == STRING ? "a string" : "a `" + name(type) + "` map";
  }

  @Override
  public String describe(List<Type> types) {
    if (!types.containsAll(MAPS)) {
      return super.describe(types);
    }
    List<String> options =
        new ArrayList<>(types.stream().filter(type -> !type.isMap()).map(this::describe).toList());
    options.add("a map");
    return Phrases.either(options);
  }

  @Override
  public String function(String name, List<String> parameters, Type result) {
    return name
        + "("
        + (parameters.isEmpty() ? "^" : String.join("; ", parameters))
        + ")"
        + (result == Type.UNKNOWN ? "" : " -> " + name(result));
  }

  @Override
  public Optional<String> conversion(Type from, Type to) {
    if (from == Type.I32 && to == Type.STRING) {
      return Optional.of("to_string(%s)");
    }
    return from == Type.STRING && to == Type.I32 ? Optional.of("to_num(%s)") : Optional.empty();
  }
}
