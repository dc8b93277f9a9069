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
          if (system.usesChance()) {
            out.add("true,  // It uses chance.");
          }
        });
    out.add("};");
    out.add("");
  }

  private static String letter(LSystem system, Letter letter) {
    Action action = letter.action();
    String text =
        CppLiterals.string(letter.name())
            + ", "
            + letter.rules().stream().map(GramWriter::rule).collect(joining(", ", "{", "}"));
    if (action != null) {
      text +=
          ", Gram::"
              + action.verb().name().toLowerCase(Locale.ROOT)
              + ", "
              + (action.verb() == LSystem.Verb.COLOR
                  ? "0x%06x".formatted(action.rgb())
                  : CppLiterals.real(action.amount()).text());
    }
    String spelt = letter.rules().stream().map(system::spell).collect(joining(" | ")).strip();
    return "{" + text + "}," + (spelt.isEmpty() ? "" : "  // " + spelt);
  }

  private static String rule(Rule rule) {
    String weight = rule.weight() == null ? "" : ", " + CppLiterals.real(rule.weightOrOne()).text();
    return "Gram::Rule{" + indexes(rule) + weight + "}";
  }

  private static String indexes(Rule rule) {
    return rule.letters().stream()
        .map(use -> Integer.toString(use.letter()))
        .collect(joining(", ", "{", "}"));
  }
}
