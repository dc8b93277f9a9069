package linework.compiler.ir;

/**
 * The operations that a back end's runtime provides. Each comment gives the arguments and the
 * result. Those that start "in a …" belong to {@link Expr.Update}, and all others to {@link
 * Expr.Primitive}.
 */
public enum Op {
  /** (STRING): writes it, adding nothing. */
  WRITE(Effect.WRITES_TEXT),
  /** (STRING): writes it and a new line. */
  PRINT(Effect.WRITES_TEXT),
  /**
   * (I32, I64, BOOL, F64 or a vec3) STRING: a bool as a word, and a float to six decimals with its
   * trailing zeros dropped.
   */
  SHOW(Effect.NONE),
  /** (F64) STRING: as C's {@code %.2f}. */
  SHOW_TWO_DECIMALS(Effect.NONE),
  /** (F32 or VEC2) STRING: as a program would write it, with the fewest digits that are exact. */
  SHOW_LITERAL(Effect.NONE),
  /** (I32): ends the program with that status. */
  EXIT(Effect.EXITS),
  /** (STRING): fails with {@code bad-argument} and that message. */
  REJECT(Effect.MAY_FAIL),
  /** (I64 n) I64: from 0 to n − 1, by the run's seed. */
  RANDOM(Effect.CHANGES_STATE),
  /** () F32 or F64: from 0 up to 1, and never 1, by the run's seed. */
  RANDOM_FRACTION(Effect.CHANGES_STATE),
  /** (I64 milliseconds). */
  PAUSE(Effect.PAUSES),
  /** (): erases the drawing. */
  CLEAR(Effect.CHANGES_STATE),
  /** (red, green, blue), each I32, I64 or F32, which is rounded: the colour of later strokes. */
  COLOR(Effect.CHANGES_STATE),

  /** (F64 degrees) F32 or F64, or (I64 degrees, I64 radius) I64, which is the rounded product. */
  SIN(Effect.NONE),
  /** As {@link #SIN}. */
  COS(Effect.NONE),
  /** (a number) the same type. That of an integer is truncated, and fails below zero. */
  SQRT(Effect.MAY_FAIL),
  /** (I32) F64. */
  TO_FLOAT(Effect.NONE),
  /** (F64) I32: truncated, and fails where that does not fit. */
  TO_INT(Effect.MAY_FAIL),

  /** (F32, F32) VEC2. */
  VEC2_NEW(Effect.NONE),
  /** (VEC2) F32. */
  VEC2_X(Effect.NONE),
  /** (VEC2) F32. */
  VEC2_Y(Effect.NONE),
  /** (VEC2, VEC2) VEC2, element by element. */
  VEC2_ADD(Effect.NONE),
  /** (VEC2, VEC2) VEC2, element by element. */
  VEC2_SUBTRACT(Effect.NONE),
  /** (VEC2, VEC2) VEC2, element by element. */
  VEC2_MULTIPLY(Effect.NONE),
  /** (VEC2, VEC2) VEC2, element by element. */
  VEC2_DIVIDE(Effect.NONE),
  /** (VEC2) VEC2. */
  VEC2_NEGATE(Effect.NONE),
  /**
   * (F32 distance, VEC2 direction) VEC2: moves in the plane with a line, and gives the new
   * position.
   */
  MOVE_ON(Effect.DRAWS),
  /** (F32 distance, VEC2 direction) VEC2: the same with no line. */
  MOVE_OFF(Effect.CHANGES_STATE),

  /** (I32, I32, I32) VEC3_I32, or (F64, F64, F64) VEC3_F64. */
  VEC3_NEW(Effect.NONE),
  /** (a vec3) its element. */
  VEC3_X(Effect.NONE),
  /** (a vec3) its element. */
  VEC3_Y(Effect.NONE),
  /** (a vec3) its element. */
  VEC3_Z(Effect.NONE),
  /** (F64 distance): moves in space along the heading. */
  FORWARD(Effect.DRAWS),
  /** (STRING direction, I32 or F64 degrees). */
  ROTATE(Effect.CHANGES_STATE),
  /** (BOOL down). */
  SET_PEN(Effect.CHANGES_STATE),
  /** () BOOL. */
  GET_PEN(Effect.READS_STATE),
  /** (VEC3_I32). */
  SET_PEN_COLOR(Effect.CHANGES_STATE),
  /** () VEC3_I32. */
  GET_PEN_COLOR(Effect.READS_STATE),
  /** (): goes back to the starting position and orientation in space. */
  RESET_POSITION(Effect.CHANGES_STATE),

  /** (LSYSTEM, I32 depth): a picture of that depth. */
  LSYSTEM_DRAW(Effect.DRAWS),
  /** (LSYSTEM, I32 depth): an animated picture of the depths from 1 to that one. */
  LSYSTEM_GROW(Effect.DRAWS),

  /** (I64, I64) POINT. */
  POINT_NEW(Effect.NONE),
  /** (POINT) I64. */
  POINT_X(Effect.NONE),
  /** (POINT) I64. */
  POINT_Y(Effect.NONE),
  /** In a POINT, (I64). */
  POINT_SET_X(Effect.NONE),
  /** In a POINT, (I64). */
  POINT_SET_Y(Effect.NONE),
  /** (POINT, POINT, POINT, POINT) CURVE. */
  CURVE_NEW(Effect.NONE),
  /** (CURVE, I64 index) POINT. */
  CURVE_GET(Effect.MAY_FAIL),
  /** In a CURVE, (I64 index, POINT). */
  CURVE_SET(Effect.MAY_FAIL),
  /** (zero to ten CURVE) LAYER. */
  LAYER_NEW(Effect.NONE),
  /** (LAYER, I64 index) CURVE. */
  LAYER_GET(Effect.MAY_FAIL),
  /** In a LAYER, (I64 index, CURVE). */
  LAYER_SET(Effect.MAY_FAIL),
  /** (LAYER) I64. */
  LAYER_SIZE(Effect.NONE),
  /** (LAYER): draws its curves in order. */
  LAYER_DRAW(Effect.DRAWS),

  /** (STRING, STRING) STRING. */
  STRING_JOIN(Effect.NONE),
  /** (STRING) I32. */
  STRING_LENGTH(Effect.NONE),
  /** (STRING, I32 n) STRING: the text from n on, or the first −n characters. */
  STRING_CUT(Effect.MAY_FAIL),
  /** (STRING) I32: the number that it starts with. */
  STRING_TO_NUMBER(Effect.MAY_FAIL),
  /** (STRING, STRING pattern) STRING: the first match, or empty. */
  REGEX_MATCH(Effect.MAY_FAIL),
  /** (STRING, STRING pattern) I32: the position of the first match, or −1. */
  REGEX_POSITION(Effect.MAY_FAIL),
  /** (STRING, STRING pattern, STRING replacement) STRING. */
  REGEX_REPLACE(Effect.MAY_FAIL),

  /** (map, key) value: the key's value, or the zero value. */
  MAP_GET(Effect.NONE),
  /** In a map, (key) value: the same, changing nothing. */
  MAP_READ(Effect.NONE),
  /** In a map, (key, value) value: stores the value, and gives it. */
  MAP_PUT(Effect.NONE),
  /** In a map, (key) value: removes the key, and gives its value or the zero value. */
  MAP_REMOVE(Effect.NONE),
  /** (map, key) BOOL. */
  MAP_HAS(Effect.NONE),
  /** (map) I32. */
  MAP_SIZE(Effect.NONE),
  /** (map) map: its keys in order, indexed from 0. */
  MAP_KEYS(Effect.NONE),
  /** (map) map: its values in the order of their keys, indexed from 0. */
  MAP_VALUES(Effect.NONE),

  /** () STRING: the next line without its end, or empty when there is none. */
  READ_LINE(Effect.CHANGES_STATE),
  /** () BOOL: whether no line is left. */
  END_OF_INPUT(Effect.READS_STATE),
  /** (STRING way, STRING file): switches the input or the output. */
  OPEN(Effect.CHANGES_STATE);

  private final Effect effect;

  Op(Effect effect) {
    this.effect = effect;
  }

  /** What it does besides giving a value, and changing the variable of an update. */
  public Effect effect() {
    return effect;
  }

  /** Whether it turns its argument into text. */
  public boolean shows() {
    return this == SHOW || this == SHOW_TWO_DECIMALS || this == SHOW_LITERAL;
  }

  /** Whether it gives the next random number. */
  public boolean isRandom() {
    return this == RANDOM || this == RANDOM_FRACTION;
  }

  /** Whether its second argument is a regular expression. */
  public boolean takesPattern() {
    return this == REGEX_MATCH || this == REGEX_POSITION || this == REGEX_REPLACE;
  }
}
