package linework.compiler.check;

import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Type;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Token;

/** Reads the values of numbers as they are written. */
public final class NumberLiterals {
  private NumberLiterals() {}

  /** Whether the node is a number, with at most one sign and any parentheses. */
  public static boolean isNumber(Node node) {
    return digits(node).is(NodeKind.Trait.NUMBER);
  }

  /** What is left of the node without its parentheses and one sign. */
  public static Node digits(Node node) {
    Node bare = withoutParentheses(node);
    Ast.Unary signed = bare.is(NodeKind.UNARY) ? Ast.unary(bare) : null;
    return signed != null && (signed.sign().is("-") || signed.sign().is("+"))
        ? withoutParentheses(signed.operand())
        : bare;
  }

  public static Node withoutParentheses(Node node) {
    Node bare = node;
    while (bare.is(NodeKind.GROUP) && bare.parts().size() == 1) {
      bare = Ast.expression(bare);
    }
    return bare;
  }

  /**
   * The value of an {@code Integer} or {@code Float} node. The sign is read with it, so that the
   * most negative integer fits.
   */
  static Expr number(CheckContext check, Node node, boolean negative, Span span) {
    Token token = node.token(0);
    if (token.isMissing()) {
      return ExpressionChecker.unknown(span);
    }
    String text = negative ? "-" + token.text() : token.text();
    Type type = node.is(NodeKind.FLOAT) ? check.dialect().floating() : check.dialect().integer();
    try {
      Object value =
          switch (type) {
            case F32 -> Float.valueOf(text);
            case F64 -> Double.valueOf(text);
            case I32 -> Integer.valueOf(text);
            default -> Long.valueOf(text);
          };
      return new Expr.Constant(value, type, span);
    } catch (NumberFormatException tooLarge) {
      check.report(outOfRange(check, type, span));
      return ExpressionChecker.unknown(span);
    }
  }

  private static Diagnostic outOfRange(CheckContext check, Type type, Span span) {
    long most = type == Type.I32 ? Integer.MAX_VALUE : Long.MAX_VALUE;
    String name = check.dialect().describe(type);
    return Diagnostic.of(Code.NUMBER_RANGE, span, check.quote(span) + " does not fit in " + name)
        .withHelp(name + " goes from " + (-most - 1) + " to " + most);
  }

  /** An edit that makes a literal an integer or a float without changing its value. */
  public static Optional<Edit> retyped(Node node, Type wanted) {
    Node digits = digits(node);
    if (digits.is(NodeKind.INTEGER) && wanted.isFloating()) {
      return Optional.of(new Edit(digits.span(), digits.token(0).text() + ".0"));
    }
    if (digits.is(NodeKind.FLOAT)
        && wanted.isInteger()
        && digits.token(0).text().matches("\\d+\\.0*")) {
      return Optional.of(new Edit(digits.span(), digits.token(0).text().replaceFirst("\\..*", "")));
    }
    return Optional.empty();
  }
}
