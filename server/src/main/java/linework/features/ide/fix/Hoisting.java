package linework.features.ide.fix;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Symbol;

/**
 * Tells whether a value can be computed just before its statement, with the same result.
 *
 * @param path the nodes from the program down to the value
 */
record Hoisting(Model model, List<Node> path) {
  /** How much it matters when some code runs. Each level includes those before it. */
  private enum Effect {
    NONE,
    READS_VARIABLES,
    /** It draws, writes, reads input or may fail. */
    ACTS,
    WRITES_VARIABLES
  }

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

  private static final Set<String> SHORT_CIRCUITS = Set.of("&&", "||", "&", "|");

  /** The statement above which the value can be computed, if there is one. */
  Optional<Node> statement() {
    int last = path.size() - 1;
    if (!isWorthAVariable(path.get(last)) || path.get(1).is(NodeKind.GRAM)) {
      return Optional.empty();
    }
    // A loop's whole condition stays, because a literal there tells whether the loop ever ends.
    Node parent = path.get(last - 1);
    if (parent.is(NodeKind.EVALUATE) || parent.is(NodeKind.WHILE) || parent.is(NodeKind.TEST)) {
      return Optional.empty();
    }
    Effect effect = effect(path.get(last));
    for (int i = last - 1; i >= 0; i--) {
      Node node = path.get(i);
      Node part = path.get(i + 1);
      if (node.is(NodeKind.BLOCK) || node.is(NodeKind.PROGRAM)) {
        return Optional.of(part);
      }
      if (effect != Effect.NONE && !(runsOnce(node, part) && mayGoFirst(effect, node, part))) {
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
  private static boolean runsOnce(Node node, Node part) {
    boolean first = part.equals(node.part(0));
    return switch (node.kind()) {
      case WHILE, LET -> false;
      case IF, REPEAT -> first;
      case FOR -> part.is(NodeKind.FIRST) || part.is(NodeKind.COUNTER);
      case BINARY -> first || !SHORT_CIRCUITS.contains(node.operator().text());
      default -> true;
    };
  }

  /** Whether code with this effect may run before the node's other parts, in whatever order. */
  private boolean mayGoFirst(Effect effect, Node node, Node part) {
    if (node.is(NodeKind.Trait.COMPOUND)) {
      return true;
    }
    // `m[k]` reads `m`, which is a token of the node and none of its parts.
    if (node.is(NodeKind.INDEX) && effect == Effect.WRITES_VARIABLES) {
      return false;
    }
    return node.parts().stream()
        .filter(other -> !other.equals(part))
        .map(this::effect)
        .allMatch(other -> commute(effect, other));
  }

  private static boolean commute(Effect a, Effect b) {
    boolean writes = a == Effect.WRITES_VARIABLES || b == Effect.WRITES_VARIABLES;
    return a == Effect.NONE
        || b == Effect.NONE
        || !(writes || (a == Effect.ACTS && b == Effect.ACTS));
  }

  private Effect effect(Node code) {
    return code.descendants().stream().map(this::ownEffect).max(Enum::compareTo).orElseThrow();
  }

  private Effect ownEffect(Node node) {
    return switch (node.kind()) {
      case ASSIGN, INCREMENT, MOVE -> Effect.WRITES_VARIABLES;
      case INDEX -> node.parts().size() > 1 ? Effect.WRITES_VARIABLES : Effect.ACTS;
      case METHOD -> node.name().text().startsWith("get") ? Effect.ACTS : Effect.WRITES_VARIABLES;
      case CALL -> isProvided(node) ? Effect.ACTS : Effect.WRITES_VARIABLES;
      case REPLACE, LAYER -> Effect.ACTS;
      case BINARY -> mayFail(node) ? Effect.ACTS : Effect.READS_VARIABLES;
      case NAME, ARGUMENT -> Effect.READS_VARIABLES;
      default -> Effect.NONE;
    };
  }

  /** False for an unknown function, which may change anything. */
  private boolean isProvided(Node call) {
    return model.references().stream()
        .anyMatch(
            use ->
                use.span().equals(call.name().span())
                    && use.symbol().origin() != Symbol.Origin.PROGRAM);
  }

  /** Only a division by a number that is plainly not 0 is safe. */
  private static boolean mayFail(Node binary) {
    Node right = binary.right();
    boolean safe = right.is(NodeKind.Trait.NUMBER) && !right.token(0).text().matches("0+");
    return (binary.operator().is("/") || binary.operator().is("%")) && !safe;
  }
}
