package linework.features.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import linework.base.source.Span;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.Token;

/** The steps by which a selection grows from the cursor to the whole file. */
public final class SelectionSteps {
  /** The steps travel nested in one another, and some editors cannot read deeper JSON. */
  private static final int MAX_STEPS = 60;

  private SelectionSteps() {}

  /** Ever larger spans, each holding the one before. */
  public static List<Span> around(Model model, int offset) {
    Caret caret = new Caret(model, offset);
    List<Span> steps = new ArrayList<>();
    caret.reference().ifPresent(reference -> grow(steps, reference.span()));
    Caret inWord = caret.word().start() < offset ? new Caret(model, offset - 1) : caret;
    Optional<Span> token = inWord.tokenAfter().map(Token::span);
    token.ifPresent(span -> grow(steps, span));
    List<Node> path = model.tree().pathTo(token.orElse(Span.at(offset)));
    for (int i = path.size() - 1; i >= 0 && steps.size() < MAX_STEPS; i--) {
      Node node = path.get(i);
      if (isBracketed(node)) {
        Span contents = node.part(0).span().to(node.lastPart().span());
        if (contents.touches(offset)) {
          grow(steps, contents);
        }
      }
      if (!node.span().isEmpty()) {
        grow(steps, node.span());
      }
    }
    grow(steps, model.source().whole());
    return steps;
  }

  private static boolean isBracketed(Node node) {
    return !node.parts().isEmpty()
        && node.tokens().size() > 1
        && node.token(0).span().start() == node.span().start()
        && node.token(0).isOpener();
  }

  private static void grow(List<Span> steps, Span span) {
    if (steps.isEmpty() || (span.contains(steps.get(steps.size() - 1)) && !steps.contains(span))) {
      steps.add(span);
    }
  }
}
