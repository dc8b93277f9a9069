package linework.lang.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import linework.model.IntList;
import linework.model.Lexeme;
import linework.model.Node;
import linework.model.NodeKind;
import linework.model.SyntaxTree;
import linework.model.Token;
import linework.source.Diagnostic;
import linework.source.Source;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of one language. Text is scanned into words and parsed; only if that fails are the
 * words mended, and then parsed again.
 */
public final class Grammar {
  private final Lexicon lexicon;
  private final Function<Words, TreeBuilder> builder;

  /** Read only for its tables. */
  private final Parser idleParser;

  private final List<Habit> habits;
  private final Map<String, String> advice;
  private volatile @Nullable Automaton automaton;

  /**
   * Joins a generated lexer and parser with what the language has to teach.
   *
   * @param program the parser's first rule
   * @param habits what people who know other languages write in this one; the first to fit wins
   * @param advice for a token, the help to give when it is missing
   */
  public <P extends Parser> Grammar(
      Function<CharStream, Lexer> lexer,
      Function<TokenStream, P> parser,
      Consumer<P> program,
      List<Habit> habits,
      Map<String, String> advice) {
    this.lexicon = new Lexicon(lexer);
    this.idleParser = parser.apply(new WordStream(new IntList()));
    Map<Class<?>, NodeKind> kinds = GrammarLabels.kinds(idleParser.getClass());
    this.builder = words -> new TreeBuilder(words, parser, program, kinds);
    this.habits = habits;
    this.advice = advice;
  }

  /**
   * Parses any text at all. Nesting at the limit needs a stack of several megabytes.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public Parsed parse(Source source) {
    try {
      BadNames badNames = new BadNames();
      return parse(source, new Scanner(source, lexicon, badNames).scan(), badNames);
    } catch (ParseAbort abort) {
      Node nothing = new SyntaxTree().finishProgram(source.whole());
      return new Parsed(
          source, List.of(), nothing, List.of(abort.diagnostic()), List.of(source.whole()));
    }
  }

  private Parsed parse(Source source, Scanner.Scan scan, BadNames badNames) {
    List<Token> tokens = scan.tokens().asList(Lexeme::at);
    Optional<Node> tree = builder.apply(scan.words()).build(source);
    if (tree.isPresent()) {
      return new Parsed(
          source, tokens, tree.get(), badNames.joined(source, scan.errors()), scan.damage());
    }
    Draft draft = new Draft(source, lexicon, automaton(), scan.words());
    SyntaxErrors found = new SyntaxErrors(source, scan);
    new Mender(draft, habits, new Explainer(draft, advice, badNames), found).recover();
    Node repaired =
        builder
            .apply(draft.words())
            .build(source)
            .orElseThrow(() -> ParseAbort.unreadable(found.errors()));
    List<Diagnostic> errors = new ArrayList<>(found.errors());
    errors.sort(Comparator.comparingInt(error -> error.span().start()));
    return new Parsed(source, tokens, repaired, badNames.joined(source, errors), found.damage());
  }

  /** Built at the first syntax error. Threads that race here build equal ones. */
  private Automaton automaton() {
    Automaton known = automaton;
    if (known == null) {
      known = new Automaton(idleParser, lexicon);
      automaton = known;
    }
    return known;
  }
}
