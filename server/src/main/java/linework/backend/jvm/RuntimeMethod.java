package linework.backend.jvm;

import linework.backend.runtime.Context;
import linework.backend.runtime.Curve;
import linework.backend.runtime.Degrees;
import linework.backend.runtime.Firefly;
import linework.backend.runtime.Fractals;
import linework.backend.runtime.Layer;
import linework.backend.runtime.LimitedCanvas;
import linework.backend.runtime.Numbers;
import linework.backend.runtime.PenColor;
import linework.backend.runtime.Point;
import linework.backend.runtime.SeededRandom;
import linework.backend.runtime.SpaceFirefly;
import linework.backend.runtime.Vec2;
import linework.backend.runtime.text.Numerals;
import linework.backend.runtime.text.Regexes;
import linework.backend.runtime.text.RunInput;
import linework.backend.runtime.text.RunOutput;
import linework.backend.runtime.text.SortedTable;
import linework.backend.runtime.text.Streams;
import linework.backend.runtime.text.Substrings;
import linework.backend.runtime.text.Text;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;

/** The method of the runtime that carries out an {@link Op}. */
record RuntimeMethod(Class<?> owner, String name) {
  /**
   * Finds the method.
   *
   * @param first the class of the first operand, if there is one
   */
  static RuntimeMethod of(Op op, Class<?> first, Type result) {
    return switch (op) {
      case WRITE -> in(RunOutput.class, "write");
      case PRINT -> in(RunOutput.class, "print");
      case SHOW -> in(Numerals.class, "show");
      case SHOW_TWO_DECIMALS -> in(Numerals.class, "showTwoDecimals");
      case SHOW_LITERAL -> in(Numerals.class, "showLiteral");
      case EXIT -> in(Context.class, "exit");
      case REJECT -> in(Context.class, "reject");
      case RANDOM -> in(SeededRandom.class, "below");
      case RANDOM_FRACTION ->
          in(SeededRandom.class, result == Type.F32 ? "nextFloat" : "nextDouble");
      case PAUSE -> in(LimitedCanvas.class, "pause");
      case CLEAR -> in(LimitedCanvas.class, "clear");

      case SIN -> in(Degrees.class, result == Type.F32 ? "sinAsFloat" : "sin");
      case COS -> in(Degrees.class, result == Type.F32 ? "cosAsFloat" : "cos");
      case SQRT -> in(Numbers.class, "sqrt");
      case TO_FLOAT -> in(Numbers.class, "toFloat");
      case TO_INT -> in(Numbers.class, "toInt");

      case VEC2_NEW -> in(Vec2.class, "of");
      case VEC2_X -> in(Vec2.class, "x");
      case VEC2_Y -> in(Vec2.class, "y");
      case VEC2_ADD -> in(Vec2.class, "add");
      case VEC2_SUBTRACT -> in(Vec2.class, "subtract");
      case VEC2_MULTIPLY -> in(Vec2.class, "multiply");
      case VEC2_DIVIDE -> in(Vec2.class, "divide");
      case VEC2_NEGATE -> in(Vec2.class, "negate");
      case MOVE_ON -> in(Firefly.class, "on");
      case MOVE_OFF -> in(Firefly.class, "off");

      case VEC3_NEW, POINT_NEW -> in(Values.classOf(result), "of");
      case VEC3_X, POINT_X -> in(first, "x");
      case VEC3_Y, POINT_Y -> in(first, "y");
      case VEC3_Z -> in(first, "z");
      case FORWARD -> in(SpaceFirefly.class, "forward");
      case ROTATE -> in(SpaceFirefly.class, "rotate");
      case SET_PEN -> in(SpaceFirefly.class, "setPen");
      case GET_PEN -> in(SpaceFirefly.class, "pen");
      case COLOR, SET_PEN_COLOR -> in(PenColor.class, "set");
      case GET_PEN_COLOR -> in(PenColor.class, "get");
      case RESET_POSITION -> in(SpaceFirefly.class, "reset");

      case LSYSTEM_DRAW -> in(Fractals.class, "draw");
      case LSYSTEM_GROW -> in(Fractals.class, "grow");

      case POINT_SET_X -> in(Point.class, "withX");
      case POINT_SET_Y -> in(Point.class, "withY");
      case CURVE_NEW -> in(Curve.class, "of");
      case CURVE_GET -> in(Curve.class, "point");
      case CURVE_SET -> in(Curve.class, "setPoint");
      case LAYER_NEW -> in(Layer.class, "of");
      case LAYER_GET -> in(Layer.class, "curve");
      case LAYER_SET -> in(Layer.class, "setCurve");
      case LAYER_SIZE -> in(Layer.class, "size");
      case LAYER_DRAW -> in(Layer.class, "draw");

      case STRING_JOIN -> in(Text.class, "join");
      case STRING_LENGTH -> in(Text.class, "length");
      case STRING_CUT -> in(Substrings.class, "cut");
      case STRING_TO_NUMBER -> in(Numerals.class, "toNumber");
      case REGEX_MATCH -> in(Regexes.class, "match");
      case REGEX_POSITION -> in(Regexes.class, "position");
      case REGEX_REPLACE -> in(Regexes.class, "replace");

      case MAP_GET, MAP_READ ->
          in(SortedTable.class, result == Type.STRING ? "getText" : "getNumber");
      case MAP_PUT -> in(SortedTable.class, "put");
      case MAP_REMOVE ->
          in(SortedTable.class, result == Type.STRING ? "removeText" : "removeNumber");
      case MAP_HAS -> in(SortedTable.class, "has");
      case MAP_SIZE -> in(SortedTable.class, "size");
      case MAP_KEYS -> in(SortedTable.class, "keys");
      case MAP_VALUES -> in(SortedTable.class, "values");

      case READ_LINE -> in(RunInput.class, "readLine");
      case END_OF_INPUT -> in(RunInput.class, "endOfInput");
      case OPEN -> in(Streams.class, "open");
    };
  }

  private static RuntimeMethod in(Class<?> owner, String name) {
    return new RuntimeMethod(owner, name);
  }
}
