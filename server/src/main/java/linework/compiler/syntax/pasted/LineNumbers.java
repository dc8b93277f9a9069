package linework.compiler.syntax.pasted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.base.source.Source;
import linework.base.source.Span;

/** Finds the numbers that start the lines of a listing: {@code 1}, {@code 1.}, {@code 1 |}. */
final class LineNumbers {
  /** Group 1 is the number, and group 2 the space after it and its mark. */
  private static final Pattern NUMBER =
      Pattern.compile("\\h*+(\\d{1,6}+)(?![.,]?\\d)(?:[.:)]|\\h*+[|│])?+(\\h*+)");

  /** What follows a number that is part of the code, as in Firefly's {@code 1 on [1, 0]}. */
  private static final Pattern GOES_ON = Pattern.compile("(?:on|off)\\b|[-+*,)\\[]|/[^/*]");

  /**
   * @param width of the number, with its padding and its mark
   * @param gap the space between those and the code
   */
  private record Numbered(int start, int value, int width, int gap, String code) {}

  private LineNumbers() {}

  static String withoutNumber(String line) {
    Matcher number = NUMBER.matcher(line);
    return number.lookingAt() ? line.substring(number.end()) : line;
  }

  /** What to remove so that the code keeps its indentation; nothing unless most lines count up. */
  static List<Span> of(Source source, List<Line> lines) {
    List<Numbered> numbered = new ArrayList<>();
    for (Line line : lines) {
      String text = source.text(source.lineAt(line.span().start()));
      Matcher number = NUMBER.matcher(text);
      if (number.lookingAt()) {
        int value = Integer.parseInt(number.group(1));
        String code = text.substring(number.end());
        // A number that does not count up is code, on a line that was added later.
        if (numbered.isEmpty() || value > numbered.get(numbered.size() - 1).value) {
          numbered.add(
              new Numbered(
                  line.span().start(), value, number.start(2), number.group(2).length(), code));
        }
      }
    }
    long written = lines.stream().filter(line -> !line.is(Line.Kind.BLANK)).count();
    long plain =
        numbered.stream()
            .filter(line -> !line.code.isEmpty() && !GOES_ON.matcher(line.code).lookingAt())
            .count();
    return plain < 2 || 2 * plain <= written ? List.of() : spans(numbered);
  }

  /** Of the lines whose numbers are equally wide, the least indented shows how wide the gap is. */
  private static List<Span> spans(List<Numbered> lines) {
    Map<Integer, Integer> gaps = new HashMap<>();
    lines.stream()
        .filter(line -> !line.code.isEmpty())
        .forEach(line -> gaps.merge(line.width, line.gap, Math::min));
    List<Span> spans = new ArrayList<>();
    for (Numbered line : lines) {
      int gap = line.code.isEmpty() ? line.gap : gaps.getOrDefault(line.width, 0);
      spans.add(new Span(line.start, line.start + line.width + gap));
    }
    return spans;
  }
}
