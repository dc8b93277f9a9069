package linework.features.compare;

import java.util.List;
import java.util.regex.Pattern;
import linework.drawing.scene.Stage;
import linework.features.compare.Grade.Result;
import linework.features.compare.hint.TextHint;
import linework.run.Run;
import org.jspecify.annotations.Nullable;

/** Grades text programs by their output, and against a target program by their exit status too. */
public final class TextGrader implements Grader {
  /** The look behind keeps the search linear in a long row of spaces. */
  private static final Pattern TRAILING_SPACE = Pattern.compile("(?<!\\h)\\h++(?=[\r\n]|\\z)");

  private final String wanted;
  private final boolean ignoresTrailingSpace;

  /** Null for a target that is a text file. */
  private final @Nullable Integer status;

  private TextGrader(String text, @Nullable Integer status, GradingRules rules) {
    this.status = status;
    this.ignoresTrailingSpace = rules.allowed().contains(Allowance.TRAILING_SPACE);
    this.wanted = comparable(text);
  }

  static TextGrader ofProgram(Run run, GradingRules rules) throws ProgramFault {
    Run.Result result = ProgramFault.record(run);
    return new TextGrader(result.output(), result.outcome().status(), rules);
  }

  static TextGrader ofText(String text, GradingRules rules) {
    return new TextGrader(text, null, rules);
  }

  @Override
  public boolean isEmpty() {
    return wanted.isEmpty();
  }

  @Override
  public boolean suits(Stage stage) {
    return stage.medium() == Stage.Medium.TEXT;
  }

  @Override
  public Grade grade(Run run) throws ProgramFault {
    Run.Result result = ProgramFault.record(run);
    String written = comparable(result.output());
    if (written.equals(wanted)) {
      Grade match = new Grade(Result.MATCH, 0, 0, "", null, null, List.of());
      return new Returned(null, status)
          .difference(result.outcome())
          .map(match::spoiledBy)
          .orElse(match);
    }
    TextDifference difference = new TextDifference(written, wanted);
    List<LineDiff.Line> lines = difference.firstLines();
    String hint = TextHint.of(written, wanted, lines.get(0).number());
    return new Grade(
        Result.DIFFERS, difference.missing(), difference.extra(), hint, null, null, lines);
  }

  /** The text without the differences that do not count. */
  private String comparable(String text) {
    String trimmed = ignoresTrailingSpace ? TRAILING_SPACE.matcher(text).replaceAll("") : text;
    return status == null ? withPlainLineEnds(trimmed) : trimmed;
  }

  /** Editors and Git change a file's line ends, and add or drop the last. */
  private static String withPlainLineEnds(String text) {
    String plain = text.replace("\r\n", "\n").replace('\r', '\n');
    return plain.isEmpty() || plain.endsWith("\n") ? plain : plain + "\n";
  }
}
