package linework.backend.jvm;

import java.util.List;
import linework.backend.jvm.assembly.Tree;
import linework.backend.runtime.Curve;
import linework.backend.runtime.IntVector;
import linework.backend.runtime.Layer;
import linework.backend.runtime.Point;
import linework.backend.runtime.text.SortedTable;
import linework.backend.runtime.text.Text;
import linework.compiler.ir.Type;
import linework.drawing.lsystem.LSystem;
import linework.drawing.scene.Vector;

/**
 * How the JVM holds each of the IR's types. Values never change, except a map, and a Curve or Layer
 * that a variable {@linkplain FunctionFrame#owns owns}.
 */
final class Values {
  private static final long[] ZERO_CURVE = new long[8];
  private static final long[][] EMPTY_LAYER = {};

  private Values() {}

  static Class<?> classOf(Type type) {
    return switch (type) {
      case VOID -> void.class;
      case BOOL -> boolean.class;
      case I32 -> int.class;
      case I64, VEC2 -> long.class;
      case F32 -> float.class;
      case F64 -> double.class;
      case STRING -> Text.class;
      case VEC3_I32 -> IntVector.class;
      case VEC3_F64 -> Vector.class;
      case POINT -> Point.class;
      case CURVE -> long[].class;
      case LAYER -> long[][].class;
      case MAP_I32_I32, MAP_I32_STRING, MAP_STRING_I32, MAP_STRING_STRING -> SortedTable.class;
      case LSYSTEM -> LSystem.class;
      case UNKNOWN -> throw new IllegalArgumentException("a program with errors cannot run");
    };
  }

  static Tree zero(Type type, Bindings bindings) {
    Class<?> held = classOf(type);
    if (type.isMap()) {
      return bindings.invoke(SortedTable.class, "empty", List.of(), Tree.NOTHING);
    }
    return switch (type) {
      case STRING -> Tree.object(Text.EMPTY, held);
      case VEC3_I32 -> Tree.object(IntVector.ZERO, held);
      case VEC3_F64 -> Tree.object(Vector.ZERO, held);
      case POINT -> Tree.object(Point.ZERO, held);
      case CURVE -> Tree.object(ZERO_CURVE, held);
      case LAYER -> Tree.object(EMPTY_LAYER, held);
      default -> Tree.zero(held);
    };
  }

  /** A map, Curve or Layer that can be changed without changing the given one. */
  static Tree copy(Tree value, Type type, Bindings bindings) {
    Class<?> owner =
        type.isMap() ? SortedTable.class : type == Type.CURVE ? Curve.class : Layer.class;
    return bindings.invoke(owner, "copy", List.of(value), Tree.NOTHING);
  }

  static Tree constant(Object value, Type type) {
    if (value instanceof Boolean truth) {
      return truth ? Tree.TRUE : Tree.FALSE;
    }
    if (value instanceof Number number) {
      return Tree.number(number, classOf(type));
    }
    return Tree.object(value instanceof String text ? Text.of(text) : value, classOf(type));
  }
}
