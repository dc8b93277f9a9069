package linework.backend.dump;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import linework.base.source.Position;
import linework.base.source.Span;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.Token;

/** A program's tokens and its syntax tree, each line with its place in the source. */
final class SyntaxListing {
  private static final int PLACE_WIDTH = 9;
  private static final int KIND_WIDTH = 13;

  private record Branch(Node node, int depth) {}

  private SyntaxListing() {}

  static String tokens(Model model) {
    ListingText lines = new ListingText();
    for (Token token : model.tokens()) {
      lines.column(place(model, token.span()), PLACE_WIDTH);
      lines.column(token.kind().name().toLowerCase(Locale.ROOT), KIND_WIDTH);
      lines.add(token.text()).end();
    }
    return lines.toString();
  }

  /** Each node's line lists its own tokens, without the punctuation that its kind implies. */
  static String tree(Model model) {
    ListingText lines = new ListingText();
    Deque<Branch> waiting = new ArrayDeque<>();
    waiting.push(new Branch(model.tree(), 0));
    while (!waiting.isEmpty()) {
      Branch branch = waiting.pop();
      Node node = branch.node;
      lines
          .column(place(model, node.span()), PLACE_WIDTH)
          .start(branch.depth)
          .add(node.kind().label());
      for (Token token : node.tokens()) {
        if (token.isMissing()) {
          lines.add(token.text().isEmpty() ? " (missing)" : " (missing " + token.text() + ")");
        } else if (token.kind() != Token.Kind.PUNCTUATION) {
          lines.add(" ").add(token.text());
        }
      }
      lines.end();
      for (int i = node.parts().size() - 1; i >= 0; i--) {
        waiting.push(new Branch(node.part(i), branch.depth + 1));
      }
    }
    return lines.toString();
  }

  private static String place(Model model, Span span) {
    Position position = model.source().position(span.start());
    return (position.line() + 1) + ":" + (position.column() + 1);
  }
}
