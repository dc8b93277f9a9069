package linework.cpp;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.cpp.Fragment.Binding;
import linework.ir.Op;
import linework.ir.Type;

/**
 * How an operation is written in C++. In the template {@code $0} is the first operand (for an
 * update, the variable), {@code #0} the same with its exact type, {@code $*} all of them, {@code
 * $T} the result's type, and {@code @} the place in the source.
 *
 * @param part the part of the runtime that it needs
 * @param observable whether it can fail, or touches anything but its operands. Running out of
 *     memory does not count, as it may happen anywhere.
 */
record Recipe(String part, String template, Binding binding, boolean observable) {
  private static final Pattern HOLE = Pattern.compile("[$#][0-9*T]|@");

  static Recipe of(Op op, Type result) {
    return switch (op) {
      case WRITE -> acting("output", "rt::write($*, @)");
      case PRINT -> acting("output", "rt::print($*, @)");
      case SHOW -> pure("show", "rt::show(#0)");
      case SHOW_TWO_DECIMALS -> pure("show", "rt::show_two_decimals($*)");
      case EXIT -> acting("errors", "rt::finish(#0.value)");
      case REJECT ->
          acting("text", "rt::fail(@, \"bad-argument\", std::string(Text($0).bytes), \"\")");
      case RANDOM -> acting("random", "rt::random($*, @)");
      case PAUSE -> acting("canvas", "rt::canvas.pause($*, @)");
      case CLEAR -> acting("canvas", "rt::canvas.clear(@)");

      case SIN -> pure("degrees", "float(rt::sin($*))");
      case COS -> pure("degrees", "float(rt::cos($*))");
      case SQRT ->
          result == Type.I32
              ? acting("roots", "rt::whole_root($*, @)")
              : pure("floats", "std::sqrt($*)");

      case VEC2_NEW -> pure("vec2", "Vec2{$*}");
      case VEC2_X, VEC3_X, POINT_X -> pure("errors", "$0.x");
      case VEC2_Y, VEC3_Y, POINT_Y -> pure("errors", "$0.y");
      case VEC3_Z -> pure("vec3", "$0.z");
      case VEC2_ADD -> new Recipe("vec2", "$0 + $1", Binding.SUM, false);
      case VEC2_SUBTRACT -> new Recipe("vec2", "$0 - $1", Binding.SUM, false);
      case VEC2_MULTIPLY -> new Recipe("vec2", "$0 * $1", Binding.PRODUCT, false);
      case VEC2_DIVIDE -> new Recipe("vec2", "$0 / $1", Binding.PRODUCT, false);
      case VEC2_NEGATE -> new Recipe("vec2", "-$0", Binding.PREFIX, false);
      case MOVE_ON -> acting("plane", "rt::on($*, @)");
      case MOVE_OFF -> acting("plane", "rt::off($*, @)");

      case VEC3_NEW -> pure("vec3", "$T{$*}");
      case FORWARD -> acting("space", "rt::forward($*, @)");
      case ROTATE -> acting("space", "rt::rotate($*, @)");
      case SET_PEN -> acting("space", "rt::set_pen($*)");
      case GET_PEN -> acting("space", "rt::get_pen()");
      case SET_PEN_COLOR -> acting("space", "rt::set_pen_color($*, @)");
      case GET_PEN_COLOR -> acting("space", "rt::get_pen_color()");
      case RESET_POSITION -> acting("space", "rt::reset_position()");

      case LSYSTEM_DRAW -> acting("grams", "rt::draw($*, @)");
      case LSYSTEM_GROW -> acting("grams", "rt::grow($*, @)");

      case POINT_NEW, CURVE_NEW, LAYER_NEW -> pure("curves", "$T{$*}");
      case POINT_SET_X -> new Recipe("curves", "$0.x = $1", Binding.ASSIGNMENT, false);
      case POINT_SET_Y -> new Recipe("curves", "$0.y = $1", Binding.ASSIGNMENT, false);
      case CURVE_GET, LAYER_GET -> acting("curves", "$0.get($1, @)");
      case CURVE_SET, LAYER_SET -> acting("curves", "$0.set($1, $2, @)");
      case LAYER_SIZE -> pure("curves", "$0.size");
      case LAYER_DRAW -> acting("curves", "rt::draw($*, @)");

      case STRING_JOIN -> pure("strings", "rt::join({$*}, @)");
      case STRING_LENGTH -> pure("strings", "rt::length($*)");
      case STRING_CUT -> acting("strings", "rt::cut($*, @)");
      case STRING_TO_NUMBER -> acting("to_number", "rt::to_number($*, @)");
      case REGEX_MATCH -> acting("regex", "rt::match($*, @)");
      case REGEX_POSITION -> acting("regex", "rt::position($*, @)");
      case REGEX_REPLACE -> acting("regex", "rt::replace($*, @)");

      case MAP_GET, MAP_READ -> pure("maps", "$0.get($1)");
      case MAP_PUT -> pure("maps", "$0.put($1, $2, @)");
      case MAP_REMOVE -> pure("maps", "$0.remove($1)");
      case MAP_HAS -> pure("maps", "$0.has($1)");
      case MAP_SIZE -> pure("maps", "$0.size()");
      case MAP_KEYS -> pure("maps", "$0.keys(@)");
      case MAP_VALUES -> pure("maps", "$0.values(@)");

      case READ_LINE -> acting("input", "rt::read_line(@)");
      case END_OF_INPUT -> acting("input", "rt::end_of_input(@)");
      case OPEN -> acting("files", "rt::open($*, @)");
    };
  }

  private static Recipe pure(String part, String template) {
    return new Recipe(part, template, Binding.ATOM, false);
  }

  private static Recipe acting(String part, String template) {
    return new Recipe(part, template, Binding.ATOM, true);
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
