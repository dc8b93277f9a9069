package linework.drawing.view;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Writes grams that use every action, and whose rules pop what they push. */
final class RandomGrams {
  private static final List<String> LETTERS =
      List.of("A", "A", "B", "B", "F", "F", "E", "j", "l", "l", "r", "r");
  private static final List<String> ANGLES =
      List.of("90", "60", "45", "120", "25.7", "-83.25", "180");

  private final Random random;

  RandomGrams(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** The same as {@link #program}, with some actions that choose a colour put in. */
  String coloredProgram() {
    return Pattern.compile("(?<= )(?=[ABFEjlr] |close )")
        .matcher(program())
        .replaceAll(gap -> oneOf(List.of("", "", "red ", "blue ", "black ")))
        .replace("close]", "close, red, blue, black]")
        .replace(
            "pop()",
            "pop(), 'red' -> color(255, 0, 0), 'blue' -> color(0, 0, 255), 'black' -> color(0, 0, 0)");
  }

  /** A program that draws at the depth {@code %d}. */
  String program() {
    return """
        gram g = { alphabet: [A, B, F, E, j, l, r, s, open, close], init: 'A %s', rules: {
          'A' -> 'A %s B', 'B' -> 'B %s A', 'F' -> '%s', 'E' -> '', 'E' -> move(1),
          'A' -> move(2), 'F' -> move(%s), 'j' -> jump(1), 'l' -> lturn(%s), 'r' -> rturn(%s),
          's' -> scale(%s), 'open' -> push(), 'close' -> pop() } }
        main() { draw(g, %%d); }
        """
        .formatted(
            word(1),
            word(2),
            word(2),
            oneOf(List.of("F", "F F", "F l F r r F l F")),
            oneOf(List.of("3", "-1", "0")),
            oneOf(ANGLES),
            oneOf(ANGLES),
            oneOf(List.of("0.5", "0.8", "1.1")));
  }

  private String word(int length) {
    StringBuilder word = new StringBuilder();
    for (int i = random.nextInt(length + 1); i >= 0; i--) {
      word.append(random.nextInt(6) == 0 ? "open s " + word(1) + "close" : oneOf(LETTERS))
          .append(' ');
    }
    return word.toString();
  }

  private String oneOf(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
