package linework.features.ide.fix;

import java.util.Optional;
import java.util.Set;
import linework.compiler.model.Ast;
import linework.compiler.model.Impact;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;

/** Tells whether a value can be computed just before its statement, with the same result. */
record Hoisting(Model model, Node value) {
  private static final Set<NodeKind> NO_VALUES =
      Set.of(
          NodeKind.PROGRAM,
          NodeKind.TYPE,
          NodeKind.PARAMETERS,
          NodeKind.PARAMETER,
          NodeKind.COUNTER,
          NodeKind.FIRST,
          NodeKind.TEST,
          NodeKind.STEP,
          NodeKind.ARGUMENTS,
          NodeKind.POINT);

  /** The statement above which the value can be computed, if there is one. */
  Optional<Node> statement() {
    if (!isWorthAVariable(value) || value.ancestors().anyMatch(node -> node.is(NodeKind.GRAM))) {
      return Optional.empty();
    }
    // A loop's whole condition stays, because a literal there tells whether the loop ever ends.
    Node parent = value.parent();
    if (parent.is(NodeKind.EVALUATE) || parent.is(NodeKind.WHILE) || parent.is(NodeKind.TEST)) {
      return Optional.empty();
    }
    Impact impact = impact(value);
    for (Node part : value.ancestors().toList()) {
      Node node = part.parent();
      if (node.is(NodeKind.BLOCK) || node.is(NodeKind.PROGRAM)) {
        return Optional.of(part);
      }
      if (impact != Impact.NONE && !(runsOnce(node, part) && mayGoFirst(impact, node, part))) {
        break;
      }
    }
    return Optional.empty();
  }

  /** A variable may be an argument that a function changes, which a copy would not be. */
  private static boolean isWorthAVariable(Node node) {
    return !NO_VALUES.contains(node.kind())
        && !node.is(NodeKind.Trait.STATEMENT)
        && !node.is(NodeKind.NAME);
  }

  /** Whether the part runs exactly once each time that the node does. */
  private boolean runsOnce(Node node, Node part) {
    boolean first = part.equals(node.part(0));
    return switch (node.kind()) {
      case WHILE, LET -> false;
      case IF, REPEAT -> first;
      case FOR -> part.is(NodeKind.FIRST) || part.is(NodeKind.COUNTER);
      case BINARY ->
          first
              || !model
                  .vocabulary()
                  .notation()
                  .shortCircuits()
                  .contains(Ast.binary(node).sign().text());
      default -> true;
    };
  }

  /** Whether code with this impact may run before the node's other parts, in whatever order. */
  private boolean mayGoFirst(Impact impact, Node node, Node part) {
    if (node.is(NodeKind.Trait.COMPOUND)) {
      return true;
    }
    // `m[k]` reads `m`, which is a token of the node and none of its parts.
    if (node.is(NodeKind.INDEX) && impact == Impact.WRITES_VARIABLES) {
      return false;
    }
    return node.parts().stream()
        .filter(other -> !other.equals(part))
        .map(this::impact)
        .allMatch(other -> commute(impact, other));
  }

  private static boolean commute(Impact a, Impact b) {
    boolean writes = a == Impact.WRITES_VARIABLES || b == Impact.WRITES_VARIABLES;
    return a == Impact.NONE
        || b == Impact.NONE
        || !(writes || (a == Impact.ACTS && b == Impact.ACTS));
  }

  private Impact impact(Node node) {
    return NO_VALUES.contains(node.kind()) && node.parts().isEmpty()
        ? Impact.NONE
        : model.impacts().of(node.span());
  }
}
