package linework.ir;

/**
 * The operations that a back end's runtime provides. Each comment gives the arguments and the
 * result. Those that start "in a …" belong to {@link Expr.Update}, and all others to {@link
 * Expr.Primitive}.
 */
public enum Op {
  /** (STRING): writes it, adding nothing. */
  WRITE,
  /** (STRING): writes it and a new line. */
  PRINT,
  /**
   * (I32, I64, BOOL, F64 or a vec3) STRING: a bool as a word, and a float to six decimals with its
   * trailing zeros dropped.
   */
  SHOW,
  /** (F64) STRING: as C's {@code %.2f}. */
  SHOW_TWO_DECIMALS,
  /** (I32): ends the program with that status. */
  EXIT,
  /** (STRING): fails with {@code bad-argument} and that message. */
  REJECT,
  /** (I64 n) I64: from 0 to n − 1, by the run's seed. */
  RANDOM,
  /** (I64 milliseconds). */
  PAUSE,
  /** (): erases the drawing. */
  CLEAR,

  /** (F64 degrees) F32. */
  SIN,
  /** (F64 degrees) F32. */
  COS,
  /** (F32) F32, or (I32) I32, which is truncated and fails below zero. */
  SQRT,

  /** (F32, F32) VEC2. */
  VEC2_NEW,
  /** (VEC2) F32. */
  VEC2_X,
  /** (VEC2) F32. */
  VEC2_Y,
  /** (VEC2, VEC2) VEC2, element by element. */
  VEC2_ADD,
  /** (VEC2, VEC2) VEC2, element by element. */
  VEC2_SUBTRACT,
  /** (VEC2, VEC2) VEC2, element by element. */
  VEC2_MULTIPLY,
  /** (VEC2, VEC2) VEC2, element by element. */
  VEC2_DIVIDE,
  /** (VEC2) VEC2. */
  VEC2_NEGATE,
  /**
   * (F32 distance, VEC2 direction) VEC2: moves in the plane with a line, and gives the new
   * position.
   */
  MOVE_ON,
  /** (F32 distance, VEC2 direction) VEC2: the same with no line. */
  MOVE_OFF,

  /** (I32, I32, I32) VEC3_I32, or (F64, F64, F64) VEC3_F64. */
  VEC3_NEW,
  /** (a vec3) its element. */
  VEC3_X,
  /** (a vec3) its element. */
  VEC3_Y,
  /** (a vec3) its element. */
  VEC3_Z,
  /** (F64 distance): moves in space along the heading. */
  FORWARD,
  /** (STRING direction, I32 degrees). */
  ROTATE,
  /** (BOOL down). */
  SET_PEN,
  /** () BOOL. */
  GET_PEN,
  /** (VEC3_I32). */
  SET_PEN_COLOR,
  /** () VEC3_I32. */
  GET_PEN_COLOR,
  /** (): goes back to the starting position and orientation in space. */
  RESET_POSITION,

  /** (LSYSTEM, I32 depth): a picture of that depth. */
  LSYSTEM_DRAW,
  /** (LSYSTEM, I32 depth): an animated picture of the depths from 1 to that one. */
  LSYSTEM_GROW,

  /** (I64, I64) POINT. */
  POINT_NEW,
  /** (POINT) I64. */
  POINT_X,
  /** (POINT) I64. */
  POINT_Y,
  /** In a POINT, (I64). */
  POINT_SET_X,
  /** In a POINT, (I64). */
  POINT_SET_Y,
  /** (POINT, POINT, POINT, POINT) CURVE. */
  CURVE_NEW,
  /** (CURVE, I64 index) POINT. */
  CURVE_GET,
  /** In a CURVE, (I64 index, POINT). */
  CURVE_SET,
  /** (zero to ten CURVE) LAYER. */
  LAYER_NEW,
  /** (LAYER, I64 index) CURVE. */
  LAYER_GET,
  /** In a LAYER, (I64 index, CURVE). */
  LAYER_SET,
  /** (LAYER) I64. */
  LAYER_SIZE,
  /** (LAYER): draws its curves in order. */
  LAYER_DRAW,

  /** (STRING, STRING) STRING. */
  STRING_JOIN,
  /** (STRING) I32. */
  STRING_LENGTH,
  /** (STRING, I32 n) STRING: the text from n on, or the first −n characters. */
  STRING_CUT,
  /** (STRING) I32: the number that it starts with. */
  STRING_TO_NUMBER,
  /** (STRING, STRING pattern) STRING: the first match, or empty. */
  REGEX_MATCH,
  /** (STRING, STRING pattern) I32: the position of the first match, or −1. */
  REGEX_POSITION,
  /** (STRING, STRING pattern, STRING replacement) STRING. */
  REGEX_REPLACE,

  /** (map, key) value: the key's value, or the zero value. */
  MAP_GET,
  /** In a map, (key) value: the same, changing nothing. */
  MAP_READ,
  /** In a map, (key, value) value: stores the value, and gives it. */
  MAP_PUT,
  /** In a map, (key) value: removes the key, and gives its value or the zero value. */
  MAP_REMOVE,
  /** (map, key) BOOL. */
  MAP_HAS,
  /** (map) I32. */
  MAP_SIZE,
  /** (map) map: its keys in order, indexed from 0. */
  MAP_KEYS,
  /** (map) map: its values in the order of their keys, indexed from 0. */
  MAP_VALUES,

  /** () STRING: the next line without its end, or empty when there is none. */
  READ_LINE,
  /** () BOOL: whether no line is left. */
  END_OF_INPUT,
  /** (STRING way, STRING file): switches the input or the output. */
  OPEN
}
