package linework.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import linework.ir.Expr;
import linework.ir.Op;
import linework.ir.Stmt;
import linework.ir.Variable;

/**
 * Finds the layers that a loop can change in place. Setting a curve must copy the layer, because
 * another variable may hold it too. But if the loop never hands the layer on, one copy before the
 * loop is enough.
 */
final class PrivateLayers {
  private PrivateLayers() {}

  /** The variables whose curves the loop sets, and which it neither assigns nor reads whole. */
  static List<Variable> in(Stmt.Loop loop) {
    Set<Variable> changed = new LinkedHashSet<>();
    Nodes.forEach(
        loop,
        expr -> {
          if (expr instanceof Expr.Update update && update.op() == Op.LAYER_SET) {
            changed.add(update.variable());
          }
        });
    List<Variable> layers = new ArrayList<>(changed);
    layers.removeIf(layer -> mayShare(loop, layer));
    return layers;
  }

  private static boolean mayShare(Stmt.Loop loop, Variable layer) {
    return Nodes.any(
            loop, expr -> expr instanceof Expr.Assign assign && assign.variable().equals(layer))
        || Nodes.count(loop, expr -> reads(expr, layer))
            > Nodes.count(loop, expr -> looksInto(expr, layer));
  }

  /** In {@code l.getCurve(l.setCurve(0, c))} the layer is held while it changes. */
  private static boolean looksInto(Expr expr, Variable layer) {
    return expr instanceof Expr.Primitive call
        && (call.op() == Op.LAYER_GET || call.op() == Op.LAYER_SIZE || call.op() == Op.LAYER_DRAW)
        && reads(call.arguments().get(0), layer)
        && !Nodes.any(call, inner -> inner instanceof Expr.Update);
  }

  private static boolean reads(Expr expr, Variable layer) {
    return expr instanceof Expr.Get get && get.variable().equals(layer);
  }
}
