package linework.backend.cpp;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import linework.drawing.lsystem.LSystem;
import linework.drawing.lsystem.LSystem.Action;
import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Rule;

/** Writes an L-system as a constant. */
final class GramWriter {
  private GramWriter() {}

  static void write(LSystem system, String name, IndentedLines out) {
    out.add("const Gram " + name + " = {");
    out.inside(
        () -> {
          out.add(CppLiterals.string(system.name()) + ",");
          out.add("{");
          out.inside(() -> system.alphabet().forEach(letter -> out.add(letter(system, letter))));
          out.add("},");
          out.add(indexes(system.start()) + ",  // " + system.spell(system.start()));
        });
    out.add("};");
    out.add("");
  }

  private static String letter(LSystem system, Letter letter) {
    Rule rule = letter.rule();
    Action action = letter.action();
    String text =
        CppLiterals.string(letter.name())
            + ", "
            + (rule == null ? "{}" : "Gram::Word" + indexes(rule));
    if (action != null) {
      text +=
          ", Gram::"
              + action.verb().name().toLowerCase(Locale.ROOT)
              + ", "
              + (action.verb() == LSystem.Verb.COLOR
                  ? "0x%06x".formatted(action.rgb())
                  : CppLiterals.real(action.amount()).text());
    }
    return "{"
        + text
        + "},"
        + (rule == null || rule.letters().isEmpty() ? "" : "  // " + system.spell(rule));
  }

  private static String indexes(Rule rule) {
    return rule.letters().stream()
        .map(use -> Integer.toString(use.letter()))
        .collect(joining(", ", "{", "}"));
  }
}
