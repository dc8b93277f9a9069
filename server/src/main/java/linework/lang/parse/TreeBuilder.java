package linework.lang.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import linework.model.Node;
import linework.model.Token;
import linework.source.Source;
import linework.source.Span;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * Runs a generated parser, and makes a Node as each rule ends. ANTLR's own tree is never built,
 * which halves the memory that a large file needs.
 */
final class TreeBuilder implements ParseTreeListener {
  private static final ClassValue<String> KINDS =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> context) {
          return context.getSimpleName().replace("Context", "").intern();
        }
      };

  /** A node that waits for its parent, and the range of words that it covers. */
  private record Finished(Node node, int from, int to, int depth) {}

  private final List<Word> words;
  private final WordStream stream;
  private final Parser parser;
  private final Runnable program;
  private final List<Finished> finished = new ArrayList<>();
  private final List<Node> parts = new ArrayList<>();
  private final List<Token> tokens = new ArrayList<>();
  private int openRules;
  private boolean abandoned;

  <P extends Parser> TreeBuilder(
      List<Word> words, Function<TokenStream, P> create, Consumer<P> program) {
    this.words = words;
    this.stream = new WordStream(words);
    P created = create.apply(stream);
    this.parser = created;
    this.program = () -> program.accept(created);
  }

  Parser parser() {
    return parser;
  }

  /** The tree, or nothing at the first word that does not fit. */
  Optional<Node> build(Source source) {
    parser.removeErrorListeners();
    parser.setBuildParseTree(false);
    parser.addParseListener(this);
    parser.setInterpreter(new GreedyPrediction(parser));
    parser.setErrorHandler(
        new BailErrorStrategy() {
          @Override
          public void reportError(Parser recognizer, RecognitionException e) {}
        });
    try {
      program.run();
    } catch (ParseCancellationException e) {
      return Optional.empty();
    }
    List<Node> items = new ArrayList<>(finished.size());
    finished.forEach(item -> items.add(item.node));
    return Optional.of(new Node("Program", source.whole(), List.copyOf(items), List.of()));
  }

  @Override
  public void enterEveryRule(ParserRuleContext rule) {
    // A level of the tree takes at most two rules.
    if (++openRules > 2 * Refusal.MAX_DEPTH) {
      throw tooDeep();
    }
    if (Thread.currentThread().isInterrupted()) {
      abandoned = true;
      Refusal.stopIfInterrupted();
    }
  }

  @Override
  public void exitEveryRule(ParserRuleContext rule) {
    openRules--;
    // Rules also end while an exception passes through them.
    if (abandoned || rule.exception != null) {
      return;
    }
    String kind = KINDS.get(rule.getClass());
    switch (kind) {
      case "Program", "Nested", "Inner" -> {}
      default -> finish(kind, rule.start.getTokenIndex(), stream.index());
    }
  }

  @Override
  public void visitTerminal(TerminalNode node) {}

  @Override
  public void visitErrorNode(ErrorNode node) {}

  /** The finished nodes within the range are the new node's parts, and the other words its own. */
  private void finish(String kind, int from, int to) {
    int first = finished.size();
    while (first > 0 && finished.get(first - 1).from >= from) {
      first--;
    }
    int depth = 1;
    int next = from;
    for (int i = first; i < finished.size(); i++) {
      Finished part = finished.get(i);
      takeTokens(next, part.from);
      parts.add(part.node);
      next = part.to;
      depth = Math.max(depth, part.depth + 1);
    }
    takeTokens(next, to);
    if (depth >= Refusal.MAX_DEPTH) {
      throw tooDeep();
    }
    Span start = words.get(from).span();
    Span span = to == from + 1 ? start : start.to(words.get(to - 1).span());
    while (finished.size() > first) {
      finished.remove(finished.size() - 1);
    }
    finished.add(new Finished(new Node(kind, span, drain(parts), drain(tokens)), from, to, depth));
  }

  private void takeTokens(int from, int to) {
    for (int i = from; i < to; i++) {
      tokens.add(words.get(i).token());
    }
  }

  /** Most lists here are tiny, and copying those through an array would take most of the time. */
  private static <T> List<T> drain(List<T> list) {
    List<T> copy =
        switch (list.size()) {
          case 0 -> List.of();
          case 1 -> List.of(list.get(0));
          case 2 -> List.of(list.get(0), list.get(1));
          default -> List.copyOf(list);
        };
    list.clear();
    return copy;
  }

  private Refusal tooDeep() {
    abandoned = true;
    return Refusal.tooDeep(words.get(Math.max(0, stream.index() - 1)).span());
  }
}
