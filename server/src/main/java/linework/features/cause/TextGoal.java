package linework.features.cause;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import linework.compiler.ir.Op;
import linework.features.compare.TextGrader;
import org.jspecify.annotations.Nullable;

/** A target that is a text, or only the value of a case's call. */
final class TextGoal implements Goal {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d{1,15})?");

  final String wanted;

  /** Null for a value, which is compared with room for rounding, and so not here. */
  private final @Nullable TextGrader grader;

  private TextGoal(String wanted, @Nullable TextGrader grader) {
    this.wanted = wanted;
    this.grader = grader;
  }

  static TextGoal of(TextGrader grader) {
    return new TextGoal(grader.wanted(), grader);
  }

  static TextGoal ofValue(String value) {
    return new TextGoal(value, null);
  }

  /** What a run has in place of the wanted text. */
  String textOf(Output output) {
    return grader == null ? output.value() : grader.comparable(output.text());
  }

  @Override
  public int size() {
    return wanted.length();
  }

  @Override
  public List<String> argumentsFor(Op op, Output output) {
    return switch (op) {
      case WRITE -> List.of("\"\\n\"");
      case READ_LINE -> List.of("");
      default -> List.of();
    };
  }

  @Override
  public boolean isLost(Output soFar) {
    String wholeLines = soFar.text().substring(0, soFar.text().lastIndexOf('\n') + 1);
    return grader != null && !wanted.startsWith(grader.comparable(wholeLines));
  }

  @Override
  public boolean mayMatch(Output output) {
    return output.isComplete() && (grader == null || textOf(output).equals(wanted));
  }

  @Override
  public int firstDifference(Output output) {
    return commonLength(textOf(output), 0, wanted, 0);
  }

  /** For how many characters two texts agree, from an offset in each. */
  static int commonLength(String first, int firstFrom, String second, int secondFrom) {
    int length = 0;
    while (firstFrom + length < first.length()
        && secondFrom + length < second.length()
        && first.charAt(firstFrom + length) == second.charAt(secondFrom + length)) {
      length++;
    }
    return length;
  }

  @Override
  public List<Gauge> gauges(Output output) {
    int lineStart = lineStart(output);
    List<Double> written = numbersIn(lineAt(textOf(output), lineStart));
    List<Double> due = numbersIn(lineAt(wanted, lineStart));
    int wrong = Arrays.mismatch(written.toArray(), due.toArray());
    return List.of(
        gauge(text -> numberAt(wrong, numbersIn(lineAt(text, lineStart)))),
        gauge(text -> lineAt(text, lineStart).length()),
        gauge(text -> (double) text.lines().count()));
  }

  private Gauge gauge(ToDoubleFunction<String> measure) {
    double due = measure.applyAsDouble(wanted);
    return output -> new double[] {measure.applyAsDouble(textOf(output)) - due};
  }

  private int lineStart(Output output) {
    return wanted.lastIndexOf('\n', firstDifference(output) - 1) + 1;
  }

  private static String lineAt(String text, int start) {
    int end = text.indexOf('\n', start);
    return text.substring(Math.min(start, text.length()), end < 0 ? text.length() : end);
  }

  private static List<Double> numbersIn(String line) {
    return NUMBER.matcher(line).results().map(found -> Double.valueOf(found.group())).toList();
  }

  private static double numberAt(int index, List<Double> numbers) {
    return index >= 0 && index < numbers.size() ? numbers.get(index) : Double.NaN;
  }
}
