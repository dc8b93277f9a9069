package linework.features.cause;

import linework.base.source.Edit;
import linework.compiler.model.Model;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;

/** Questions about the code that runs only if a condition chooses it. */
final class Branches {
  private Branches() {}

  /** Whether a node stands anywhere inside a branch of an {@code if}. */
  static boolean hold(Node node) {
    return node.ancestors().anyMatch(Branches::isBranch);
  }

  /**
   * Whether an edit makes a branch's only statement the same as another statement of its function.
   * After {@code prime <- 1}, a branch with {@code prime <- 1} hides what is wrong in its
   * condition.
   */
  static boolean areLevelled(Model model, Change change) {
    Edit edit = change.edits().get(0);
    Node statement =
        model
            .tree()
            .innermost(edit.span())
            .ancestors()
            .filter(node -> node.is(NodeKind.EVALUATE) || node.is(NodeKind.RETURN))
            .findFirst()
            .orElse(null);
    if (statement == null || change.edits().size() > 1) {
      return false;
    }
    String edited = Candidates.textWith(model.source(), statement.span(), edit);
    return model.tree().partHolding(statement.span()).orElseThrow().descendants().stream()
        .filter(other -> other.is(statement.kind()) && !other.equals(statement))
        .filter(other -> fillsABranch(other) || fillsABranch(statement))
        .anyMatch(other -> model.source().text(other.span()).equals(edited));
  }

  private static boolean fillsABranch(Node statement) {
    return isBranch(statement.parent()) && statement.parent().parts().size() == 1;
  }

  private static boolean isBranch(Node node) {
    return node.is(NodeKind.BLOCK) && node.parent().is(NodeKind.IF);
  }
}
