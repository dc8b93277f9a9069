package linework.model;

import linework.source.Span;

/**
 * A syntax tree as tables, which is built from the leaves up and read through {@link Node}. Nodes
 * are numbered as they are finished, and each one's parts and tokens follow those of the one
 * before.
 */
public final class Tree {
  final SpanTable<String> nodes = new SpanTable<>();
  final SpanTable<Lexeme> tokens = new SpanTable<>();

  /** The numbers of the nodes that are parts of others. */
  final Ints parts = new Ints();

  /** For each node, and for the next to be finished, where its parts and its tokens begin. */
  final Ints firstPart = new Ints();

  final Ints firstToken = new Ints();

  public Tree() {
    begin();
  }

  /** Adds a finished node to the one being built. */
  public void addPart(int node) {
    parts.add(node);
  }

  /** Adds a token to the node being built. */
  public void addToken(int start, int end, Lexeme lexeme) {
    tokens.add(start, end, lexeme);
  }

  /** Ends the node being built, and gives its number. */
  public int finish(String kind, int start, int end) {
    nodes.add(start, end, kind);
    begin();
    return nodes.size() - 1;
  }

  /** Ends the last node, which holds all others. */
  public Node finishProgram(Span whole) {
    return new Node(this, finish("Program", whole.start(), whole.end()));
  }

  private void begin() {
    firstPart.add(parts.size());
    firstToken.add(tokens.size());
  }
}
