package linework.features.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import linework.base.collections.Sorted;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Continuations;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Token;

/**
 * What the grammar allows as the next word. After a syntax error that hides this, it is anything.
 */
record Allowed(Optional<Predicate<String>> mayFollow) {
  static final Allowed ANYTHING = new Allowed(Optional.empty());

  static Allowed at(Model model, int offset) {
    int last =
        new Caret(model, offset).previousToken().map(token -> token.span().start()).orElse(0);
    // Recovery may have cut the statement being typed in pieces, so first try with all of its line.
    Source source = model.source();
    int line = source.lineAt(last).start();
    Continuations grammar = model.continuations();
    return new Allowed(
        grammar
            .after(leadingTokens(model, offset, line, 1))
            .or(() -> grammar.after(leadingTokens(model, offset, last, 0))));
  }

  boolean isKnown() {
    return mayFollow.isPresent();
  }

  boolean code(String scrap) {
    return mayFollow.map(grammar -> grammar.test(scrap)).orElse(true);
  }

  /**
   * Whether an existing name can stand here, as a value or in a call. After {@code int} only a new
   * one can.
   */
  boolean nameInUse() {
    return code("0") || code("f(-");
  }

  /** Whether a statement can start here. Every language has a block or such a loop. */
  boolean statement() {
    return isKnown() && (code("{ }") || code("while (0) {")) && nameInUse();
  }

  boolean newName() {
    return code("name") && !nameInUse();
  }

  /**
   * The tokens before the offset, without the finished statements of each block around {@code
   * last}. Those change nothing that may follow, but take time and may have errors.
   *
   * @param kept how many of the innermost block's finished statements to keep
   */
  private static List<Token> leadingTokens(Model model, int offset, int last, int kept) {
    List<Node> blocks =
        model.tree().pathTo(new Span(last, Math.min(last + 1, offset))).stream()
            .filter(node -> node.is(NodeKind.PROGRAM) || node.is(NodeKind.BLOCK))
            .toList();
    List<Token> tokens = new ArrayList<>();
    int from = 0;
    for (Node block : blocks) {
      List<Node> parts = block.parts();
      int finished = Sorted.firstWhere(parts, part -> part.span().end() > last);
      finished -= block.equals(blocks.get(blocks.size() - 1)) ? kept : 0;
      if (finished > 0 && parts.get(0).span().start() >= from) {
        addTokens(tokens, model, from, parts.get(0).span().start());
        from = parts.get(finished - 1).span().end();
      }
    }
    addTokens(tokens, model, from, offset);
    return tokens;
  }

  private static void addTokens(List<Token> tokens, Model model, int from, int to) {
    List<Token> all = model.tokens();
    for (int i = Sorted.firstWhere(all, token -> token.span().start() >= from);
        i < all.size() && all.get(i).span().end() <= to;
        i++) {
      if (all.get(i).kind() != Token.Kind.COMMENT) {
        tokens.add(all.get(i));
      }
    }
  }
}
