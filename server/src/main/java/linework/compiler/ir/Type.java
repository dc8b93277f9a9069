package linework.compiler.ir;

/** The types of all five languages, under neutral names. */
public enum Type {
  /** The type of an expression that has an error. It never occurs in a {@link Program}. */
  UNKNOWN,
  VOID,
  BOOL,
  I32,
  I64,
  F32,
  F64,
  /** Unicode text, measured and ordered by code point. */
  STRING,
  /** Two F32. */
  VEC2,
  /** Three I32. */
  VEC3_I32,
  /** Three F64. */
  VEC3_F64,
  /** Two I64. */
  POINT,
  /** Four points. */
  CURVE,
  /** Zero to ten curves. */
  LAYER,
  /** Maps, ordered by key, are named for their key's type and then their value's. */
  MAP_I32_I32,
  MAP_I32_STRING,
  MAP_STRING_I32,
  MAP_STRING_STRING,
  /** Only ever a constant argument of {@link Op#LSYSTEM_DRAW} or {@link Op#LSYSTEM_GROW}. */
  LSYSTEM;

  public static Type map(Type key, Type value) {
    if (key == I32) {
      return value == I32 ? MAP_I32_I32 : MAP_I32_STRING;
    }
    return value == I32 ? MAP_STRING_I32 : MAP_STRING_STRING;
  }

  public boolean isMap() {
    return this == MAP_I32_I32
        || this == MAP_I32_STRING
        || this == MAP_STRING_I32
        || this == MAP_STRING_STRING;
  }

  public Type key() {
    return this == MAP_I32_I32 || this == MAP_I32_STRING ? I32 : STRING;
  }

  public Type value() {
    return this == MAP_I32_I32 || this == MAP_STRING_I32 ? I32 : STRING;
  }

  public boolean isInteger() {
    return this == I32 || this == I64;
  }

  /** A number as the value of a constant of this type. */
  public Object box(Number number) {
    return switch (this) {
      case I32 -> number.intValue();
      case I64 -> number.longValue();
      case F32 -> number.floatValue();
      default -> number.doubleValue();
    };
  }

  public boolean isFloating() {
    return this == F32 || this == F64;
  }
}
