package linework.compiler.languages.curve;

import static linework.compiler.ir.Type.I64;

import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.ExpressionChecker;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.names.Binding;
import linework.compiler.check.names.Spelling;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Expr.Arithmetic.Operator;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Reference.Use;
import linework.compiler.model.Token;

/** Checks Curve's points, curves and layers, their methods, and {@code ++} and {@code --}. */
final class CurveExpressions extends ExpressionChecker {
  private static final int LARGEST_LAYER = 10;

  private final CurveDialect dialect;

  CurveExpressions(CheckContext check, CurveDialect dialect) {
    super(check);
    this.dialect = dialect;
  }

  @Override
  public Expr expression(Node node) {
    return switch (node.kind()) {
      case GROUP ->
          node.parts().size() == 1
              ? super.expression(node)
              : node.parts().size() == 2 ? point(node) : curve(node);
      case LAYER -> layer(node);
      case METHOD -> method(node);
      case INCREMENT -> increment(node);
      default -> super.expression(node);
    };
  }

  /** The point of the node's first two parts. */
  private Expr point(Node node) {
    Expr x = expect(node.part(0), I64, () -> "the x of a Point");
    Expr y = expect(node.part(1), I64, () -> "the y of a Point");
    return new Expr.Primitive(
        Op.POINT_NEW, List.of(x, y), Type.POINT, node.token(0).span().to(node.lastToken().span()));
  }

  private Expr curve(Node node) {
    List<Expr> points =
        List.of(point(node), point(node.part(2)), point(node.part(3)), point(node.part(4)));
    return new Expr.Primitive(Op.CURVE_NEW, points, Type.CURVE, node.span());
  }

  private Expr layer(Node node) {
    List<Expr> curves = elements(node, List.of(Type.CURVE), "each part of a Layer");
    if (curves.isEmpty()) {
      check.model().expectation(check.model().inside(node), Type.CURVE);
    }
    if (curves.size() > LARGEST_LAYER) {
      Span extra = node.part(LARGEST_LAYER).span().to(node.lastPart().span());
      check.report(
          Diagnostic.of(
                  Code.LAYER_SIZE,
                  extra,
                  "a Layer holds at most "
                      + LARGEST_LAYER
                      + " curves, but this one has "
                      + curves.size())
              .withLabel("too many")
              .withHelp("draw the rest as a second Layer"));
    }
    // In `[1, 2]` no part is a Curve, so a Layer may not have been meant: add no second error.
    boolean doubtful =
        !curves.isEmpty() && curves.stream().allMatch(curve -> curve.type() == Type.UNKNOWN);
    return doubtful
        ? unknown(node.span())
        : new Expr.Primitive(Op.LAYER_NEW, curves, Type.LAYER, node.span());
  }

  private Expr method(Node node) {
    Ast.Member member = Ast.member(node);
    Token name = member.name();
    Node receiverNode = member.receiver();
    Expr receiver = expression(receiverNode);
    List<Binding> methods = dialect.methods(receiver.type()).stream().map(Binding::of).toList();
    check.model().choice(new Span(member.point().span().end(), name.span().end()), methods);
    Binding method =
        methods.stream().filter(candidate -> name.is(candidate.name())).findFirst().orElse(null);
    if (method != null) {
      check.model().reference(name.span(), method, Use.READ);
    } else if (receiver.type() != Type.UNKNOWN && !name.isMissing()) {
      check.report(unknownMethod(name, receiver.type(), methods));
    }
    if (method != null
        && method.has(BuiltIn.Trait.CHANGES_RECEIVER)
        && !receiverNode.is(NodeKind.NAME)) {
      check.report(
          Diagnostic.of(
                  Code.MISPLACED,
                  receiverNode.span(),
                  "`%s` changes a variable, but %s is only a copy"
                      .formatted(name.text(), check.quote(receiverNode.span())))
              .withHelp("assign it to a variable first, and change that"));
    }
    return calls.call(method, List.of(receiver), node);
  }

  private Diagnostic unknownMethod(Token name, Type type, List<Binding> methods) {
    Diagnostic error =
        Diagnostic.of(
            Code.UNKNOWN_NAME,
            name.span(),
            dialect.describe(type) + " has no method called `" + name.text() + "`");
    return methods.isEmpty()
        ? error
        : Spelling.suggest(
            error.withHelp(
                "use "
                    + Phrases.either(
                        methods.stream().map(method -> "`" + method.name() + "`").toList())),
            name.text(),
            methods);
  }

  private Expr increment(Node node) {
    Token name = node.name();
    Token sign = node.lastToken();
    Binding binding = lookUp(name, Use.WRITE, I64);
    Variable variable = variableOf(binding);
    if (binding == null || variable == null || variable.type() == Type.UNKNOWN) {
      return unknown(node.span());
    }
    binding.used().changed();
    if (variable.type() != I64) {
      check.report(
          Diagnostic.of(
              Code.TYPE_MISMATCH,
              name.span(),
              "`%s` counts with an int, but `%s` is %s"
                  .formatted(sign.text(), name.text(), dialect.describe(variable.type()))));
      return unknown(node.span());
    }
    boolean up = sign.is("++");
    check
        .model()
        .note(
            sign.span(),
            "int" + sign.text() + " → int",
            (up ? "Adds 1 to" : "Takes 1 from")
                + " the variable. Unlike in C, it gives the new value.");
    Expr next =
        new Expr.Arithmetic(
            up ? Operator.ADD : Operator.SUBTRACT,
            new Expr.Get(variable, name.span()),
            new Expr.Constant(1L, I64, sign.span()),
            I64,
            node.span());
    return new Expr.Assign(variable, next, node.span());
  }
}
