package linework.compiler.syntax.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import linework.compiler.Checks;
import linework.compiler.Language;
import linework.compiler.grammar.CurveLexer;
import linework.compiler.grammar.CurveParser;
import linework.compiler.grammar.Firefly3DLexer;
import linework.compiler.grammar.Firefly3DParser;
import linework.compiler.grammar.FireflyLexer;
import linework.compiler.grammar.FireflyParser;
import linework.compiler.grammar.FracLexer;
import linework.compiler.grammar.FracParser;
import linework.compiler.grammar.StrlangLexer;
import linework.compiler.grammar.StrlangParser;
import linework.compiler.syntax.Snippets;
import linework.compiler.syntax.scan.ParserTokens;
import linework.compiler.syntax.scan.TokenTypes;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.TokenStream;

/**
 * Reads bytes as choices among the tokens that the grammar allows next. Few mutations of a text
 * still parse, but all of these do, so they reach the checker and the formatter.
 */
public final class GrammarWalk {
  /** Starts an input of choices. No UTF-8 text has this byte. */
  public static final byte MARK = (byte) 0xFF;

  private static final List<String> GAPS =
      List.of(" ", " ", " ", " ", " ", " ", " ", " ", " ", "  ", "\n", "\n    ", "\r\n\r\n\t");
  private static final String WORDS =
      """
      a b p s v f x y F main $1 $2 $0 0 1 2 360 2147483648 9223372036854775807 0.0 0.5 1.0
      "" "a" "left" "(a|b)*" "(" "\\n" '' 'F' 'a' '-'""";

  private final TokenTypes types;
  private final Automaton automaton;
  private final String head;
  private final List<String> comments;

  /** For each type of token, the ways to write one. */
  private final List<List<String>> spellings = new ArrayList<>();

  private final List<String> builtIns = new ArrayList<>();

  public static GrammarWalk of(Language language) {
    return switch (language.id()) {
      case "firefly" ->
          new GrammarWalk(language, new TokenTypes(FireflyLexer::new), FireflyParser::new);
      case "firefly3d" ->
          new GrammarWalk(language, new TokenTypes(Firefly3DLexer::new), Firefly3DParser::new);
      case "frac" -> new GrammarWalk(language, new TokenTypes(FracLexer::new), FracParser::new);
      case "curve" -> new GrammarWalk(language, new TokenTypes(CurveLexer::new), CurveParser::new);
      default -> new GrammarWalk(language, new TokenTypes(StrlangLexer::new), StrlangParser::new);
    };
  }

  private GrammarWalk(Language language, TokenTypes types, Function<TokenStream, Parser> parser) {
    this.types = types;
    this.automaton = new Automaton(parser.apply(new ParserTokens().forParser()), types);
    this.head = Snippets.text(language.id(), "…").lines().findFirst().orElseThrow();
    this.comments =
        List.of(" /* c */ ", "\n/* c\n c */", " // c\n").stream()
            .filter(comment -> types.typesIn(comment).isEmpty())
            .toList();
    for (int type = 0; type < types.size(); type++) {
      String fixed = types.supply(type, 0).text();
      spellings.add(new ArrayList<>(fixed.isEmpty() ? List.of() : List.of(fixed)));
    }
    for (String word : WORDS.split("\\s", -1)) {
      List<Integer> read = types.typesIn(word);
      if (read.size() == 1) {
        spellings.get(read.get(0)).add(word);
      }
    }
    Checks.analyze(language, "").model().symbols().stream()
        .filter(symbol -> types.typesIn(symbol.name()).equals(List.of(types.type("NAME"))))
        .forEach(symbol -> builtIns.add(symbol.name()));
  }

  /** After the mark, one byte says whether to start inside `main`, and then three make a token. */
  public String program(byte[] choices) {
    StringBuilder text = new StringBuilder(choices.length > 1 && choices[1] % 4 == 0 ? "" : head);
    ParseState state = ParseState.empty(automaton, types);
    for (int type : types.typesIn(text.toString())) {
      state = requireNonNull(state.then(type));
    }
    for (int i = 2; i + 2 < choices.length; i += 3) {
      int type = nextType(state, choices[i]);
      if (type >= 0) {
        state = requireNonNull(state.then(type));
        text.append(gap(choices[i + 1])).append(spelling(type, choices[i + 2]));
      }
    }
    for (int type : state.completion(Integer.MAX_VALUE)) {
      text.append(' ').append(spelling(type, (byte) 0));
    }
    return text.toString();
  }

  /** Some choices finish what is open, or else expressions would hardly ever end. */
  private int nextType(ParseState state, byte choice) {
    List<Integer> finish = state.completion(1);
    if (choice < -64 && !state.isBetweenStatements() && !finish.isEmpty()) {
      return finish.get(0);
    }
    List<Integer> next = new ArrayList<>();
    for (int type : state.expected()) {
      if (!spellings.get(type).isEmpty()) {
        next.add(type);
      }
    }
    return next.isEmpty() ? -1 : pick(next, choice);
  }

  private String gap(byte choice) {
    return pick(choice < -116 ? comments : GAPS, choice);
  }

  private String spelling(int type, byte choice) {
    boolean builtIn = type == types.type("NAME") && choice < -48 && !builtIns.isEmpty();
    return pick(builtIn ? builtIns : spellings.get(type), choice);
  }

  private static <T> T pick(List<T> options, byte choice) {
    return options.get(Math.floorMod(choice, options.size()));
  }
}
