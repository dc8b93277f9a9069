package linework.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import linework.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A piece of the syntax tree. It always has every part that its grammar rule asks for, because
 * recovery mends the tokens before the tree is built.
 *
 * <p>It is a view into a {@link SyntaxTree}, made on each visit, so compare nodes with {@code
 * equals}.
 */
public final class Node {
  private final SyntaxTree tree;
  private final int number;
  private final String kind;

  Node(SyntaxTree tree, int number) {
    this.tree = tree;
    this.number = number;
    this.kind = tree.nodes.value(number);
  }

  /**
   * The label of the grammar's alternative, such as {@code While}, or else the rule's name with a
   * capital, such as {@code Block}.
   */
  public String kind() {
    return kind;
  }

  public boolean is(String other) {
    return kind.equals(other);
  }

  public Span span() {
    return tree.nodes.span(number);
  }

  /** The nodes directly inside it, in order. */
  public List<Node> parts() {
    int first = tree.firstPart.get(number);
    return new LazyList<>(partCount()) {
      @Override
      Node row(int index) {
        return partAt(first + index);
      }
    };
  }

  public Node part(int index) {
    return partAt(tree.firstPart.get(number) + Objects.checkIndex(index, partCount()));
  }

  public Node lastPart() {
    return part(partCount() - 1);
  }

  /** The tokens directly inside it, in order. */
  public List<Token> tokens() {
    int first = tree.firstToken.get(number);
    return new LazyList<>(tokenCount()) {
      @Override
      Token row(int index) {
        return tokenAt(first + index);
      }
    };
  }

  public Token token(int index) {
    return tokenAt(tree.firstToken.get(number) + Objects.checkIndex(index, tokenCount()));
  }

  public Token lastToken() {
    return token(tokenCount() - 1);
  }

  /** The first part of that kind. */
  public Optional<Node> find(String partKind) {
    for (int i = tree.firstPart.get(number); i < tree.firstPart.get(number + 1); i++) {
      if (tree.nodes.value(tree.parts.get(i)).equals(partKind)) {
        return Optional.of(partAt(i));
      }
    }
    return Optional.empty();
  }

  /** The first name directly inside it. */
  public Token name() {
    for (int i = tree.firstToken.get(number); i < tree.firstToken.get(number + 1); i++) {
      if (tree.tokens.value(i).kind() == Token.Kind.NAME) {
        return tokenAt(i);
      }
    }
    throw new IllegalStateException("a " + kind + " has no name");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node that && tree.equals(that.tree) && number == that.number;
  }

  @Override
  public int hashCode() {
    return number;
  }

  private int partCount() {
    return tree.firstPart.get(number + 1) - tree.firstPart.get(number);
  }

  private int tokenCount() {
    return tree.firstToken.get(number + 1) - tree.firstToken.get(number);
  }

  private Node partAt(int row) {
    return new Node(tree, tree.parts.get(row));
  }

  private Token tokenAt(int row) {
    return tree.tokens.value(row).at(tree.tokens.span(row));
  }
}
