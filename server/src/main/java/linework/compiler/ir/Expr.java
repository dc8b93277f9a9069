package linework.compiler.ir;

import java.util.List;
import linework.base.source.Span;

/**
 * An expression. Its span is where a run-time error in it is reported, and the place of what it
 * draws.
 */
public sealed interface Expr {
  Type type();

  Span span();

  default <R> R accept(Visitor<R> visitor) {
    if (this instanceof Constant expr) {
      return visitor.visit(expr);
    } else if (this instanceof Zero expr) {
      return visitor.visit(expr);
    } else if (this instanceof Get expr) {
      return visitor.visit(expr);
    } else if (this instanceof Assign expr) {
      return visitor.visit(expr);
    } else if (this instanceof Share expr) {
      return visitor.visit(expr);
    } else if (this instanceof Arithmetic expr) {
      return visitor.visit(expr);
    } else if (this instanceof Negate expr) {
      return visitor.visit(expr);
    } else if (this instanceof Compare expr) {
      return visitor.visit(expr);
    } else if (this instanceof Logic expr) {
      return visitor.visit(expr);
    } else if (this instanceof Not expr) {
      return visitor.visit(expr);
    } else if (this instanceof Convert expr) {
      return visitor.visit(expr);
    } else if (this instanceof Call expr) {
      return visitor.visit(expr);
    } else if (this instanceof Primitive expr) {
      return visitor.visit(expr);
    } else if (this instanceof Update expr) {
      return visitor.visit(expr);
    }
    return visitor.visit((Then) this);
  }

  /** One method for each kind of expression. */
  interface Visitor<R> {
    R visit(Constant expr);

    R visit(Zero expr);

    R visit(Get expr);

    R visit(Assign expr);

    R visit(Share expr);

    R visit(Arithmetic expr);

    R visit(Negate expr);

    R visit(Compare expr);

    R visit(Logic expr);

    R visit(Not expr);

    R visit(Convert expr);

    R visit(Call expr);

    R visit(Primitive expr);

    R visit(Update expr);

    R visit(Then expr);
  }

  /** A Boolean, Integer, Long, Float, Double, String or LSystem, as its type says. */
  record Constant(Object value, Type type, Span span) implements Expr {}

  /** The zero value of a type: false, 0, empty, or all parts zero. */
  record Zero(Type type, Span span) implements Expr {}

  /** The value of a variable. */
  record Get(Variable variable, Span span) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  /** Stores a value, and gives it. */
  record Assign(Variable variable, Expr value, Span span) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  /** A variable itself, as the argument for a {@link Variable.Storage#REFERENCE} parameter. */
  record Share(Variable variable, Span span) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  /**
   * Arithmetic on two I32, I64, F32 or F64. Dividing an integer by zero fails; only integers have a
   * remainder.
   */
  record Arithmetic(Operator operator, Expr left, Expr right, Type type, Span span)
      implements Expr {
    /** Integer division truncates toward zero, and a remainder has the sign of the left operand. */
    public enum Operator {
      ADD("+"),
      SUBTRACT("-"),
      MULTIPLY("*"),
      DIVIDE("/"),
      REMAINDER("%");

      public final String sign;

      Operator(String sign) {
        this.sign = sign;
      }
    }

    /** Whether it divides integers by something that might be zero, and so needs a check. */
    public boolean mayDivideByZero() {
      boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
      boolean safe =
          right instanceof Constant constant && ((Number) constant.value()).longValue() != 0;
      return divides && type.isInteger() && !safe;
    }
  }

  /** The negative of an I32, I64, F32 or F64. */
  record Negate(Expr operand, Type type, Span span) implements Expr {}

  /**
   * Compares two values of one type: numbers or strings in any way; also bools, vec3s and maps for
   * equality.
   */
  record Compare(Relation relation, Expr left, Expr right, Span span) implements Expr {
    /** Floating-point numbers compare as IEEE says, inside a vec3 too. */
    public enum Relation {
      EQUAL("=="),
      NOT_EQUAL("!="),
      LESS("<"),
      LESS_OR_EQUAL("<="),
      GREATER(">"),
      GREATER_OR_EQUAL(">=");

      public final String sign;

      Relation(String sign) {
        this.sign = sign;
      }
    }

    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /** Joins two BOOLs. */
  record Logic(Connective connective, Expr left, Expr right, Span span) implements Expr {
    /** The first two skip the right side where the left decides, and the last two never do. */
    public enum Connective {
      AND_THEN,
      OR_ELSE,
      AND,
      OR
    }

    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /** The opposite of a BOOL. */
  record Not(Expr operand, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /**
   * Converts a BOOL to an integer (1 or 0), an integer to a BOOL (whether not 0), an I32 to F32 or
   * F64, or an F32 to F64.
   */
  record Convert(Expr operand, Type type, Span span) implements Expr {}

  /**
   * A call of one of the program's functions. Where its value is dropped, its type may be VOID
   * whatever the function gives.
   */
  record Call(Function.Id function, List<Expr> arguments, Type type, Span span) implements Expr {}

  /** An operation that the runtime provides. */
  record Primitive(Op op, List<Expr> arguments, Type type, Span span) implements Expr {}

  /**
   * Evaluates the arguments, and then has the operation read or change the variable where it lies.
   */
  record Update(Op op, Variable variable, List<Expr> arguments, Type type, Span span)
      implements Expr {}

  /** Evaluates one expression for its effect, and gives another. */
  record Then(Expr effect, Expr value, Span span) implements Expr {
    @Override
    public Type type() {
      return value.type();
    }
  }
}
