package linework.backend.cpp;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.backend.cpp.Fragment.Binding;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;

/**
 * How an operation is written in C++. In the template {@code $0} is the first operand (for an
 * update, the variable), {@code #0} the same with its exact type, {@code $*} all of them, {@code
 * $T} the result's type, and {@code @} the place in the source.
 *
 * @param part the part of the runtime that it needs
 */
record OperationTemplate(String part, String template, Binding binding) {
  private static final Pattern HOLE = Pattern.compile("[$#][0-9*T]|@");

  static OperationTemplate of(Op op, Type result) {
    return switch (op) {
      case WRITE -> atom("output", "rt::write($*, @)");
      case PRINT -> atom("output", "rt::print($*, @)");
      case SHOW -> atom("show", "rt::show(#0)");
      case SHOW_TWO_DECIMALS -> atom("show", "rt::show_two_decimals($*)");
      case SHOW_LITERAL -> atom("plane", "rt::show_literal(#0)");
      case EXIT -> atom("errors", "rt::finish(#0.value)");
      case REJECT ->
          atom("text", "rt::fail(@, \"bad-argument\", std::string(Text($0).bytes), \"\")");
      case RANDOM -> atom("random", "rt::random($*, @)");
      case RANDOM_FRACTION -> atom("random", "rt::random_fraction<$T>()");
      case PAUSE -> atom("canvas", "rt::canvas.pause($*, @)");
      case CLEAR -> atom("canvas", "rt::canvas.clear(@)");

      case COLOR -> atom("color", "rt::set_color(#0, #1, #2, @)");
      case SIN -> ofDegrees("sin", result);
      case COS -> ofDegrees("cos", result);
      case SQRT ->
          result.isInteger()
              ? atom("roots", "rt::whole_root(#0, @)")
              : atom("floats", "std::sqrt($*)");
      case TO_FLOAT -> atom("floats", "double(#0.value)");
      case TO_INT -> atom("to_int", "rt::to_int($*, @)");

      case VEC2_NEW -> atom("vec2", "Vec2{$*}");
      case VEC2_X, VEC3_X, POINT_X -> atom("errors", "$0.x");
      case VEC2_Y, VEC3_Y, POINT_Y -> atom("errors", "$0.y");
      case VEC3_Z -> atom("vec3", "$0.z");
      case VEC2_ADD -> new OperationTemplate("vec2", "$0 + $1", Binding.SUM);
      case VEC2_SUBTRACT -> new OperationTemplate("vec2", "$0 - $1", Binding.SUM);
      case VEC2_MULTIPLY -> new OperationTemplate("vec2", "$0 * $1", Binding.PRODUCT);
      case VEC2_DIVIDE -> new OperationTemplate("vec2", "$0 / $1", Binding.PRODUCT);
      case VEC2_NEGATE -> new OperationTemplate("vec2", "-$0", Binding.PREFIX);
      case MOVE_ON -> atom("plane", "rt::on($*, @)");
      case MOVE_OFF -> atom("plane", "rt::off($*, @)");

      case VEC3_NEW -> atom("vec3", "$T{$*}");
      case FORWARD -> atom("space", "rt::forward($*, @)");
      case ROTATE -> atom("space", "rt::rotate($*, @)");
      case SET_PEN -> atom("space", "rt::set_pen($*)");
      case GET_PEN -> atom("space", "rt::get_pen()");
      case SET_PEN_COLOR -> atom("space", "rt::set_pen_color($*, @)");
      case GET_PEN_COLOR -> atom("space", "rt::get_pen_color()");
      case RESET_POSITION -> atom("space", "rt::reset_position()");

      case LSYSTEM_DRAW -> atom("grams", "rt::draw($*, @)");
      case LSYSTEM_GROW -> atom("grams", "rt::grow($*, @)");

      case POINT_NEW, CURVE_NEW, LAYER_NEW -> atom("curves", "$T{$*}");
      case POINT_SET_X -> new OperationTemplate("curves", "$0.x = $1", Binding.ASSIGNMENT);
      case POINT_SET_Y -> new OperationTemplate("curves", "$0.y = $1", Binding.ASSIGNMENT);
      case CURVE_GET, LAYER_GET -> atom("curves", "$0.get($1, @)");
      case CURVE_SET, LAYER_SET -> atom("curves", "$0.set($1, $2, @)");
      case LAYER_SIZE -> atom("curves", "$0.size");
      case LAYER_DRAW -> atom("curves", "rt::draw($*, @)");

      case STRING_JOIN -> atom("strings", "rt::join({$*}, @)");
      case STRING_LENGTH -> atom("strings", "rt::length($*)");
      case STRING_CUT -> atom("strings", "rt::cut($*, @)");
      case STRING_TO_NUMBER -> atom("to_number", "rt::to_number($*, @)");
      case REGEX_MATCH -> atom("regex", "rt::match($*, @)");
      case REGEX_POSITION -> atom("regex", "rt::position($*, @)");
      case REGEX_REPLACE -> atom("regex", "rt::replace($*, @)");

      case MAP_GET, MAP_READ -> atom("maps", "$0.get($1)");
      case MAP_PUT -> atom("maps", "$0.put($1, $2, @)");
      case MAP_REMOVE -> atom("maps", "$0.remove($1)");
      case MAP_HAS -> atom("maps", "$0.has($1)");
      case MAP_SIZE -> atom("maps", "$0.size()");
      case MAP_KEYS -> atom("maps", "$0.keys(@)");
      case MAP_VALUES -> atom("maps", "$0.values(@)");

      case READ_LINE -> atom("input", "rt::read_line(@)");
      case END_OF_INPUT -> atom("input", "rt::end_of_input(@)");
      case OPEN -> atom("files", "rt::open($*, @)");
    };
  }

  private static OperationTemplate ofDegrees(String function, Type result) {
    return switch (result) {
      case I64 -> atom("circle", "rt::whole_" + function + "($*)");
      case F32 -> atom("degrees", "float(rt::" + function + "($*))");
      default -> atom("degrees", "rt::" + function + "($*)");
    };
  }

  private static OperationTemplate atom(String part, String template) {
    return new OperationTemplate(part, template, Binding.ATOM);
  }

  /** The template with its holes filled. The place is asked for only if it is needed. */
  Fragment fill(List<Fragment> operands, String type, Supplier<String> place) {
    String text =
        HOLE.matcher(template)
            .replaceAll(
                hole ->
                    Matcher.quoteReplacement(
                        switch (hole.group()) {
                          case "@" -> place.get();
                          case "$T" -> type;
                          case "$*" ->
                              String.join(", ", operands.stream().map(Fragment::text).toList());
                          default -> operand(operands.get(hole.group().charAt(1) - '0'), hole);
                        }));
    return Fragment.of(text, binding);
  }

  private String operand(Fragment operand, MatchResult hole) {
    Fragment exact = hole.group().startsWith("#") ? operand.typed() : operand;
    if (template.startsWith(".", hole.end())) {
      return exact.within(Binding.ATOM);
    }
    return binding == Binding.ATOM
        ? exact.text()
        : exact.within(hole.start() == 0 ? binding : binding.tighter());
  }
}
