package linework.compiler.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import linework.base.source.Source;
import linework.base.threads.Cancellation;
import linework.compiler.model.Lexeme;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.SpanTable;
import linework.compiler.model.SyntaxTree;
import linework.compiler.syntax.scan.ParseAbort;
import linework.compiler.syntax.scan.ParserTokens;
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
 * Runs a generated parser, and adds a node to a {@link SyntaxTree} as each rule ends. ANTLR's own
 * tree is never built.
 */
final class TreeBuilder implements ParseTreeListener {
  /** A node that waits for its parent, and the range of tokens that it covers. */
  private record Finished(int node, int from, int to, int depth) {}

  private final SpanTable<Lexeme> tokens;
  private final TokenStream stream;
  private final Parser parser;
  private final Runnable program;
  private final Map<Class<?>, NodeKind> kinds;
  private final List<Finished> finished = new ArrayList<>();
  private final SyntaxTree tree = new SyntaxTree();
  private int openRules;
  private boolean abandoned;

  <P extends Parser> TreeBuilder(
      ParserTokens tokens,
      Function<TokenStream, P> create,
      Consumer<P> program,
      Map<Class<?>, NodeKind> kinds) {
    this.kinds = kinds;
    this.tokens = tokens.lexemes;
    this.stream = tokens.forParser();
    P created = create.apply(stream);
    this.parser = created;
    this.program = () -> program.accept(created);
  }

  /** The tree, or nothing at the first token that does not fit. */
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
    finished.forEach(item -> tree.addPart(item.node));
    return Optional.of(tree.finishProgram(source.whole()));
  }

  @Override
  public void enterEveryRule(ParserRuleContext rule) {
    // A level of the tree takes at most two rules.
    if (++openRules > 2 * ParseAbort.MAX_DEPTH) {
      throw tooDeep();
    }
    if (Thread.currentThread().isInterrupted()) {
      abandoned = true;
      Cancellation.check();
    }
  }

  @Override
  public void exitEveryRule(ParserRuleContext rule) {
    openRules--;
    // Rules also end while an exception passes through them.
    if (abandoned || rule.exception != null) {
      return;
    }
    NodeKind kind = kinds.get(rule.getClass());
    if (kind != null) {
      finish(kind, rule.start.getTokenIndex(), stream.index());
    }
  }

  @Override
  public void visitTerminal(TerminalNode node) {}

  @Override
  public void visitErrorNode(ErrorNode node) {}

  /** The finished nodes within the range are the new node's parts, and the other tokens its own. */
  private void finish(NodeKind kind, int from, int to) {
    int first = finished.size();
    while (first > 0 && finished.get(first - 1).from >= from) {
      first--;
    }
    int depth = 1;
    int next = from;
    for (int i = first; i < finished.size(); i++) {
      Finished part = finished.get(i);
      takeTokens(next, part.from);
      tree.addPart(part.node);
      next = part.to;
      depth = Math.max(depth, part.depth + 1);
    }
    takeTokens(next, to);
    if (depth >= ParseAbort.MAX_DEPTH) {
      throw tooDeep();
    }
    while (finished.size() > first) {
      finished.remove(finished.size() - 1);
    }
    // A node with no tokens, such as an empty list, takes the span between its neighbours.
    int start = Math.min(tokens.start(from), tokens.start(to - 1));
    int end = Math.max(tokens.end(from), tokens.end(to - 1));
    finished.add(new Finished(tree.finish(kind, start, end), from, to, depth));
  }

  private void takeTokens(int from, int to) {
    for (int i = from; i < to; i++) {
      tree.addToken(tokens.start(i), tokens.end(i), tokens.value(i));
    }
  }

  private ParseAbort tooDeep() {
    abandoned = true;
    return ParseAbort.tooDeep(tokens.span(Math.max(0, stream.index() - 1)));
  }
}
