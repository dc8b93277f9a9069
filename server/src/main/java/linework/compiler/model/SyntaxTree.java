package linework.compiler.model;

import linework.base.collections.IntList;
import linework.base.source.Span;

/**
 * A syntax tree as tables, which is built from the leaves up and read through {@link Node}. Nodes
 * are numbered as they are finished, and each one's parts and tokens follow those of the one
 * before.
 */
public final class SyntaxTree {
  final SpanTable<NodeKind> nodes = new SpanTable<>();
  final SpanTable<Lexeme> tokens = new SpanTable<>();

  /** The numbers of the nodes that are parts of others. */
  final IntList parts = new IntList();

  /** For each node, the number of the node that it is a part of; until then, its own number. */
  final IntList parents = new IntList();

  /** For each node, and for the next to be finished, where its parts and its tokens begin. */
  final IntList firstPart = new IntList();

  final IntList firstToken = new IntList();

  public SyntaxTree() {
    begin();
  }

  /** Adds a finished node to the one being built. */
  public void addPart(int node) {
    parts.add(node);
    parents.set(node, nodes.size());
  }

  /** Adds a token to the node being built. */
  public void addToken(int start, int end, Lexeme lexeme) {
    tokens.add(start, end, lexeme);
  }

  /** Ends the node being built, and gives its number. */
  public int finish(NodeKind kind, int start, int end) {
    parents.add(nodes.size());
    nodes.add(start, end, kind);
    begin();
    return nodes.size() - 1;
  }

  /** Ends the last node, which holds all others. */
  public Node finishProgram(Span whole) {
    return new Node(this, finish(NodeKind.PROGRAM, whole.start(), whole.end()));
  }

  private void begin() {
    firstPart.add(parts.size());
    firstToken.add(tokens.size());
  }
}
