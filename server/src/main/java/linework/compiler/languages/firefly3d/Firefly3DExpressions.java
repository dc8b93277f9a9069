package linework.compiler.languages.firefly3d;

import static linework.compiler.ir.Type.F64;
import static linework.compiler.ir.Type.I32;

import java.util.List;
import linework.compiler.check.CheckContext;
import linework.compiler.check.ColorLiterals;
import linework.compiler.check.ExpressionChecker;
import linework.compiler.check.errors.TypeErrors;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;

/** Checks Firefly3D's one expression of its own, the vec3. */
final class Firefly3DExpressions extends ExpressionChecker {

  Firefly3DExpressions(CheckContext check) {
    super(check);
  }

  @Override
  public Expr expression(Node node) {
    return node.is(NodeKind.GROUP) && node.parts().size() == 3
        ? vector(node)
        : super.expression(node);
  }

  private Expr vector(Node node) {
    List<Expr> elements = elements(node, List.of(I32, F64), "an element of a vec3");
    List<Type> types = elements.stream().map(Expr::type).toList();
    if (types.contains(Type.UNKNOWN)) {
      return unknown(node.span());
    }
    if (types.contains(I32) && types.contains(F64)) {
      Type most = types.indexOf(I32) == types.lastIndexOf(I32) ? F64 : I32;
      int odd = types.indexOf(most == F64 ? I32 : F64);
      check.report(
          TypeErrors.of(
              check,
              "like the other two, this element",
              List.of(most),
              node.part(odd),
              types.get(odd)));
      return unknown(node.span());
    }
    // No built-in takes three ints as anything but a colour.
    if (types.get(0) == I32) {
      new ColorLiterals(check).offerSwatch(node, elements);
    }
    return new Expr.Primitive(
        Op.VEC3_NEW,
        List.copyOf(elements),
        types.get(0) == I32 ? Type.VEC3_I32 : Type.VEC3_F64,
        node.span());
  }
}
