package linework.ide;

import java.util.ArrayList;
import java.util.List;
import linework.model.Node;

/** Walks a syntax tree without recursion, since a long sum makes a very deep one. */
final class Nodes {
  private Nodes() {}

  /** Every node of the tree, each before those inside it. */
  static List<Node> of(Node root) {
    List<Node> all = new ArrayList<>(List.of(root));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).parts());
    }
    return all;
  }
}
