package linework.compiler.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import linework.compiler.model.NodeKind;

/** Matches a generated parser's classes, one for each label and rule, with the kinds of node. */
final class GrammarLabels {
  /**
   * The labels that make no node: the builder adds the program's itself, and the others only wrap a
   * rule.
   */
  private static final Set<String> WITHOUT_NODE = Set.of("Program", "Nested", "Inner");

  private GrammarLabels() {}

  /**
   * The kind of node that each class makes, for those that make one.
   *
   * @throws IllegalArgumentException if the grammar has a label that is no {@link NodeKind}
   */
  static Map<Class<?>, NodeKind> kinds(Class<?> parser) {
    Map<String, NodeKind> byLabel = new HashMap<>();
    for (NodeKind kind : NodeKind.values()) {
      byLabel.put(kind.label(), kind);
    }
    Class<?>[] contexts = parser.getDeclaredClasses();
    // A rule with labels, such as `expr`, is only the superclass of its alternatives.
    Set<Class<?>> labelledRules = new HashSet<>();
    for (Class<?> context : contexts) {
      labelledRules.add(context.getSuperclass());
    }
    Map<Class<?>, NodeKind> kinds = new HashMap<>();
    for (Class<?> context : contexts) {
      String label = context.getSimpleName().replace("Context", "");
      if (!labelledRules.contains(context) && !WITHOUT_NODE.contains(label)) {
        NodeKind kind = byLabel.get(label);
        if (kind == null) {
          throw new IllegalArgumentException(
              parser.getSimpleName()
                  + " has the label or rule "
                  + label
                  + ", which is no NodeKind");
        }
        kinds.put(context, kind);
      }
    }
    return kinds;
  }
}
