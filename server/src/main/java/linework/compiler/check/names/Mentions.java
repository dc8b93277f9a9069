package linework.compiler.check.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Token;

/**
 * Finds the nodes that have a name. The first question indexes the tree, so that a function with
 * many errors is walked only once.
 */
public final class Mentions {
  private final Node tree;
  private final Map<String, List<Node>> byName = new HashMap<>();

  public Mentions(Node tree) {
    this.tree = tree;
  }

  /** The nodes within the code that declare or use a variable of that name. */
  public Stream<Node> in(Node code, String name) {
    return named(name)
        .filter(node -> !node.is(NodeKind.CALL) && !node.is(NodeKind.METHOD))
        .filter(node -> code.span().contains(node.span()));
  }

  /** Whether the function is called, and each call is a statement that drops its value. */
  public boolean isCalledOnlyForEffect(String function) {
    List<Node> calls = named(function).filter(node -> node.is(NodeKind.CALL)).toList();
    return !calls.isEmpty()
        && calls.stream().allMatch(call -> tree.parentOf(call).is(NodeKind.EVALUATE));
  }

  private Stream<Node> named(String name) {
    if (byName.isEmpty()) {
      tree.descendants().forEach(this::index);
    }
    return byName.getOrDefault(name, List.of()).stream();
  }

  private void index(Node node) {
    for (Token token : node.tokens()) {
      if (token.kind() == Token.Kind.NAME) {
        byName.computeIfAbsent(token.text(), unused -> new ArrayList<>()).add(node);
      }
    }
  }
}
