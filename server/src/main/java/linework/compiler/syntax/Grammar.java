package linework.compiler.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.compiler.model.Continuations;
import linework.compiler.model.Lexeme;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.SyntaxTree;
import linework.compiler.model.Token;
import linework.compiler.syntax.recovery.Automaton;
import linework.compiler.syntax.recovery.ErrorRecovery;
import linework.compiler.syntax.recovery.GrammarContinuations;
import linework.compiler.syntax.recovery.SyntaxErrors;
import linework.compiler.syntax.recovery.TokenBuffer;
import linework.compiler.syntax.scan.BadNames;
import linework.compiler.syntax.scan.ParseAbort;
import linework.compiler.syntax.scan.ParserTokens;
import linework.compiler.syntax.scan.Prelude;
import linework.compiler.syntax.scan.Scanner;
import linework.compiler.syntax.scan.TokenTypes;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.SetTransition;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of one language. Text is scanned and parsed; only if that fails are the tokens
 * repaired, and then parsed again.
 */
public final class Grammar implements Continuations {
  private final TokenTypes tokenTypes;
  private final Function<ParserTokens, TreeBuilder> builder;

  /** Read only for its tables. */
  private final Parser idleParser;

  private final String language;
  private volatile @Nullable Automaton automaton;

  /**
   * Joins a generated lexer and parser with what the language has to teach.
   *
   * @param program the parser's first rule
   * @param language its id, which names its tables of habits
   */
  public <P extends Parser> Grammar(
      Function<CharStream, Lexer> lexer,
      Function<TokenStream, P> parser,
      Consumer<P> program,
      String language) {
    this.tokenTypes = new TokenTypes(lexer);
    this.idleParser = parser.apply(new ParserTokens().forParser());
    Map<Class<?>, NodeKind> kinds = GrammarLabels.kinds(idleParser.getClass());
    this.builder = tokens -> new TreeBuilder(tokens, parser, program, kinds);
    this.language = language;
  }

  /**
   * Parses any text at all. Nesting at the limit needs a stack of several megabytes.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public ParseResult parse(Source source, Prelude prelude) {
    try {
      return parse(source, new Scanner(source, tokenTypes).scan(), prelude);
    } catch (ParseAbort abort) {
      Node nothing = new SyntaxTree().finishProgram(source.whole());
      return new ParseResult(
          List.of(),
          nothing,
          List.of(abort.diagnostic()),
          List.of(source.whole()),
          UnaryOperator.identity());
    }
  }

  private ParseResult parse(Source source, Scanner.Scan scanned, Prelude prelude) {
    Node tree = builder.apply(scanned.tokens()).build(source).orElse(null);
    Scanner.Scan scan =
        tree != null
            ? scanned
            : BadNames.withAssignedKeywords(scanned, automaton().roles(), tokenTypes);
    SyntaxErrors errors = new SyntaxErrors(source, scan);
    Supplier<ErrorRecovery> recovering =
        () ->
            new ErrorRecovery(
                new TokenBuffer(source, tokenTypes, automaton(), scan.tokens()),
                scan,
                errors,
                prelude,
                language);
    UnaryOperator<List<Diagnostic>> causes = found -> recovering.get().explain(found);
    if (tree == null) {
      ErrorRecovery recovery = recovering.get();
      tree =
          builder
              .apply(recovery.recover())
              .build(source)
              .orElseThrow(() -> ParseAbort.unreadable(errors.errors()));
      causes = recovery::explain;
    }
    List<Token> written = scan.allTokens().asList(Lexeme::at);
    return new ParseResult(written, tree, errors.errors(), errors.damage(), causes);
  }

  @Override
  public Optional<Predicate<String>> after(List<Token> tokens) {
    return GrammarContinuations.after(tokens, automaton(), tokenTypes);
  }

  /**
   * The words and signs that the grammar lists beside one, as in {@code ('on' | 'off')}, with that
   * one itself.
   */
  public List<String> choicesWith(String word) {
    Vocabulary names = idleParser.getVocabulary();
    return idleParser.getATN().states.stream()
        .filter(Objects::nonNull)
        .flatMap(state -> Arrays.stream(state.getTransitions()))
        .filter(SetTransition.class::isInstance)
        .map(
            choice ->
                choice.label().toList().stream()
                    .flatMap(type -> Stream.ofNullable(names.getLiteralName(type)))
                    .map(quoted -> quoted.substring(1, quoted.length() - 1))
                    .toList())
        .filter(words -> words.contains(word))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** Built at the first syntax error or completion. Threads that race here build equal ones. */
  private Automaton automaton() {
    Automaton known = automaton;
    if (known == null) {
      known = new Automaton(idleParser, tokenTypes);
      automaton = known;
    }
    return known;
  }
}
