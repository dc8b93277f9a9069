package linework.model;

import java.util.List;
import java.util.Optional;
import linework.source.Span;

/**
 * A piece of the syntax tree. It always has every part that its grammar rule asks for, because
 * recovery mends the tokens before the tree is built.
 *
 * @param kind the label of the grammar's alternative, such as {@code While}, or else the rule's
 *     name with a capital, such as {@code Block}
 * @param parts the nodes directly inside it, in order
 * @param tokens the tokens directly inside it, in order
 */
public record Node(String kind, Span span, List<Node> parts, List<Token> tokens) {
  public boolean is(String other) {
    return kind.equals(other);
  }

  public Node part(int index) {
    return parts.get(index);
  }

  public Node lastPart() {
    return parts.get(parts.size() - 1);
  }

  public Token token(int index) {
    return tokens.get(index);
  }

  public Token lastToken() {
    return tokens.get(tokens.size() - 1);
  }

  /** The first part of that kind. */
  public Optional<Node> find(String partKind) {
    for (Node part : parts) {
      if (part.is(partKind)) {
        return Optional.of(part);
      }
    }
    return Optional.empty();
  }

  /** The first name directly inside it. */
  public Token name() {
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.NAME) {
        return token;
      }
    }
    throw new IllegalStateException("a " + kind + " has no name");
  }
}
