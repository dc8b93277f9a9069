package linework.backend.cpp;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import linework.backend.cpp.Fragment.Binding;
import linework.base.source.Digits;

/** Constants, as C++ writes them. */
final class CppLiterals {
  private CppLiterals() {}

  static Fragment integer(long value, String type) {
    if (value == Long.MIN_VALUE) {
      return new Fragment((value + 1) + " - 1", Binding.SUM, type);
    }
    return new Fragment(Long.toString(value), value < 0 ? Binding.PREFIX : Binding.ATOM, type);
  }

  /** A Float or a Double. */
  static Fragment real(Number value) {
    boolean single = value instanceof Float;
    String text = Digits.of(value).replace('E', 'e') + (single ? "f" : "");
    if (Double.isInfinite(value.doubleValue())) {
      text =
          (value.doubleValue() < 0 ? "-" : "")
              + "std::numeric_limits<"
              + (single ? "float" : "double")
              + ">::infinity()";
    }
    return Fragment.of(text, text.startsWith("-") ? Binding.PREFIX : Binding.ATOM);
  }

  static String string(String value) {
    StringBuilder text = new StringBuilder("\"");
    value.codePoints().forEach(c -> text.append(escaped(c, text.charAt(text.length() - 1))));
    return text.append('"').toString();
  }

  private static String escaped(int c, char before) {
    return switch (c) {
      case '"', '\\' -> "\\" + (char) c;
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      // `??` would start a trigraph: old C++ reads `??/` as a backslash.
      case '?' -> before == '?' ? "\\?" : "?";
      default -> isInvisible(c) ? octal(c) : Character.toString(c);
    };
  }

  private static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }

  private static String octal(int c) {
    StringBuilder text = new StringBuilder();
    for (byte b : Character.toString(c).getBytes(StandardCharsets.UTF_8)) {
      text.append(String.format(Locale.ROOT, "\\%03o", b & 0xFF));
    }
    return text.toString();
  }
}
