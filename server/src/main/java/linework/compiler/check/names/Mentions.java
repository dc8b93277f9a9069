package linework.compiler.check.names;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import linework.base.collections.Sorted;
import linework.base.source.Span;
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
    Span span = code.span();
    List<Node> all = named(name);
    int first = Sorted.firstWhere(all, node -> node.span().start() >= span.start());
    int end = Sorted.firstWhere(all, node -> node.span().start() >= span.end());
    return all.subList(first, end).stream()
        .filter(node -> !node.is(NodeKind.CALL) && !node.is(NodeKind.METHOD))
        .filter(node -> span.contains(node.span()));
  }

  /** Whether the function is called, and each call is a statement that drops its value. */
  public boolean isCalledOnlyForEffect(String function) {
    List<Node> calls = named(function).stream().filter(node -> node.is(NodeKind.CALL)).toList();
    return !calls.isEmpty() && calls.stream().allMatch(call -> call.parent().is(NodeKind.EVALUATE));
  }

  /** In the order of the text. */
  private List<Node> named(String name) {
    if (byName.isEmpty()) {
      tree.descendants().forEach(this::index);
      byName.values().forEach(nodes -> nodes.sort(comparingInt(node -> node.span().start())));
    }
    return byName.getOrDefault(name, List.of());
  }

  private void index(Node node) {
    for (Token token : node.tokens()) {
      if (token.kind() == Token.Kind.NAME) {
        byName.computeIfAbsent(token.text(), unused -> new ArrayList<>()).add(node);
      }
    }
  }
}
