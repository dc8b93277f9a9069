package linework.compiler.check.dialect;

import java.util.List;
import linework.base.source.Span;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;

/** Makes the IR of a call or an operator, once its operands are known to have the right types. */
@FunctionalInterface
public interface Lowering {
  Expr lower(List<Expr> operands, Span span);

  static Lowering to(Op op, Type result) {
    return (operands, span) -> new Expr.Primitive(op, operands, result, span);
  }

  /** An operation on an angle, which may be of any type of number. */
  static Lowering ofDegrees(Op op, Type result) {
    return (operands, span) ->
        new Expr.Primitive(op, List.of(convert(operands.get(0), Type.F64)), result, span);
  }

  /** Prints its operand on a line. {@code show} first turns it into text, unless it is a string. */
  static Lowering print(Op show) {
    return (operands, span) -> {
      boolean text = operands.get(0).type() == Type.STRING;
      return new Expr.Primitive(
          Op.PRINT,
          text ? operands : List.of(new Expr.Primitive(show, operands, Type.STRING, span)),
          Type.VOID,
          span);
    };
  }

  /**
   * The value as another type. A BOOL that was made a number, as in Curve's {@code if (a < b)}, is
   * unwrapped again.
   */
  static Expr convert(Expr value, Type type) {
    if (value.type() == type) {
      return value;
    }
    if (value instanceof Expr.Convert converted
        && type == Type.BOOL
        && converted.operand().type() == Type.BOOL) {
      return converted.operand();
    }
    if (value instanceof Expr.Constant constant && constant.value() instanceof Number number) {
      return new Expr.Constant(
          type == Type.BOOL ? (Object) (number.longValue() != 0) : type.box(number),
          type,
          value.span());
    }
    return new Expr.Convert(value, type, value.span());
  }
}
