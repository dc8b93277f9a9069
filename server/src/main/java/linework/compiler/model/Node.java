package linework.compiler.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import linework.base.collections.LazyList;
import linework.base.collections.Sorted;
import linework.base.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A piece of the syntax tree. It always has every part that its grammar rule asks for, because
 * recovery mends the tokens before the tree is built. {@link Ast} names those parts.
 *
 * <p>It is a view into a {@link SyntaxTree}, made on each visit, so compare nodes with {@code
 * equals}.
 */
public final class Node {
  private final SyntaxTree tree;
  private final int number;
  private final NodeKind kind;

  Node(SyntaxTree tree, int number) {
    this.tree = tree;
    this.number = number;
    this.kind = tree.nodes.value(number);
  }

  public NodeKind kind() {
    return kind;
  }

  public boolean is(NodeKind other) {
    return kind == other;
  }

  public boolean is(NodeKind.Trait trait) {
    return kind.has(trait);
  }

  public Span span() {
    return tree.nodes.span(number);
  }

  /** The node that it is a part of. The whole program is its own parent. */
  public Node parent() {
    return new Node(tree, tree.parents.get(number));
  }

  /** This node and the nodes around it, from the inside out. */
  public Stream<Node> ancestors() {
    return Stream.iterate(
        this, Objects::nonNull, node -> node.is(NodeKind.PROGRAM) ? null : node.parent());
  }

  /** The nodes directly inside it, in order. */
  public List<Node> parts() {
    int first = tree.firstPart.get(number);
    return new LazyList<>(partCount(), index -> partAt(first + index));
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
    return new LazyList<>(tokenCount(), index -> tokenAt(first + index));
  }

  public Token token(int index) {
    return tokenAt(tree.firstToken.get(number) + Objects.checkIndex(index, tokenCount()));
  }

  public Token lastToken() {
    return token(tokenCount() - 1);
  }

  /** The first part of that kind. */
  public Optional<Node> find(NodeKind partKind) {
    return parts().stream().filter(part -> part.is(partKind)).findFirst();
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

  /** The first part that holds all of the span. */
  public Optional<Node> partHolding(Span span) {
    int index = Sorted.firstWhere(parts(), part -> part.span().end() >= span.end());
    return index < partCount() && part(index).span().contains(span)
        ? Optional.of(part(index))
        : Optional.empty();
  }

  /** This node and the nodes inside it that hold all of the span, from the outside in. */
  public List<Node> pathTo(Span span) {
    return Stream.iterate(this, Objects::nonNull, node -> node.partHolding(span).orElse(null))
        .toList();
  }

  /** The smallest node that holds all of the span. */
  public Node innermost(Span span) {
    List<Node> path = pathTo(span);
    return path.get(path.size() - 1);
  }

  /** This node and all inside it, each before its parts. A long sum is too deep for recursion. */
  public List<Node> descendants() {
    List<Node> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).parts());
    }
    return all;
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
