package linework.backend.jvm;

import java.util.List;
import linework.backend.jvm.assembly.Tree;
import linework.backend.runtime.Numbers;
import linework.backend.runtime.text.SortedTable;
import linework.backend.runtime.text.Text;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Expr.Compare.Relation;
import linework.compiler.ir.Type;
import org.objectweb.asm.Opcodes;

/** Chooses the instructions for arithmetic, comparison, logic and conversion. */
final class OperatorCompiler {
  private final Bindings bindings;

  OperatorCompiler(Bindings bindings) {
    this.bindings = bindings;
  }

  Tree arithmetic(Expr.Arithmetic expr, Tree left, Tree right, Tree place) {
    int opcode =
        switch (expr.operator()) {
          case ADD -> Opcodes.IADD;
          case SUBTRACT -> Opcodes.ISUB;
          case MULTIPLY -> Opcodes.IMUL;
          case DIVIDE -> Opcodes.IDIV;
          case REMAINDER -> Opcodes.IREM;
        };
    if (expr.mayDivideByZero()) {
      return bindings.invoke(
          Numbers.class,
          opcode == Opcodes.IDIV ? "divide" : "remainder",
          List.of(left, right),
          place);
    }
    return Tree.typed(opcode, left.type(), left, right);
  }

  Tree compare(Relation relation, Type type, Tree left, Tree right) {
    int jump =
        switch (relation) {
          case EQUAL -> Opcodes.IFEQ;
          case NOT_EQUAL -> Opcodes.IFNE;
          case LESS -> Opcodes.IFLT;
          case LESS_OR_EQUAL -> Opcodes.IFLE;
          case GREATER -> Opcodes.IFGT;
          case GREATER_OR_EQUAL -> Opcodes.IFGE;
        };
    // NaN must land on the side that makes the comparison false.
    boolean nanIsGreater = jump == Opcodes.IFLT || jump == Opcodes.IFLE;
    return switch (type) {
      case BOOL, I32 -> Tree.test(jump + Opcodes.IF_ICMPEQ - Opcodes.IFEQ, left, right);
      case I64 -> Tree.test(jump, Tree.plain(Opcodes.LCMP, int.class, left, right));
      case F32 ->
          Tree.test(
              jump,
              Tree.plain(nanIsGreater ? Opcodes.FCMPG : Opcodes.FCMPL, int.class, left, right));
      case F64 ->
          Tree.test(
              jump,
              Tree.plain(nanIsGreater ? Opcodes.DCMPG : Opcodes.DCMPL, int.class, left, right));
      default -> compareObjects(jump, left, right);
    };
  }

  private Tree compareObjects(int jump, Tree left, Tree right) {
    Class<?> type = left.type();
    if (jump != Opcodes.IFEQ && jump != Opcodes.IFNE) {
      return Tree.test(
          jump, bindings.invoke(type, "compareTo", List.of(left, right), Tree.NOTHING));
    }
    String method = type == Text.class || type == SortedTable.class ? "equals" : "sameAs";
    Tree equal = bindings.invoke(type, method, List.of(left, right), Tree.NOTHING);
    return jump == Opcodes.IFEQ ? equal : Tree.not(equal);
  }

  static Tree logic(Expr.Logic.Connective connective, Tree left, Tree right) {
    return switch (connective) {
      case AND_THEN -> Tree.choose(left, right, Tree.FALSE);
      case OR_ELSE -> Tree.choose(left, Tree.TRUE, right);
      case AND -> Tree.plain(Opcodes.IAND, boolean.class, left, right);
      case OR -> Tree.plain(Opcodes.IOR, boolean.class, left, right);
    };
  }

  Tree convert(Tree value, Type from, Type to) {
    return switch (to) {
      case BOOL -> compare(Relation.NOT_EQUAL, from, value, Tree.zero(value.type()));
      case I64 -> Tree.plain(Opcodes.I2L, long.class, value);
      case F32 -> Tree.plain(Opcodes.I2F, float.class, value);
      case F64 -> Tree.plain(from == Type.F32 ? Opcodes.F2D : Opcodes.I2D, double.class, value);
      default -> value.as(int.class);
    };
  }
}
