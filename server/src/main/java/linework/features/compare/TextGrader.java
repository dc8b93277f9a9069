package linework.features.compare;

import java.util.List;
import java.util.regex.Pattern;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.drawing.scene.Stage;
import linework.features.compare.Grade.Result;
import linework.features.compare.hint.TextHint;
import linework.run.Run;
import linework.run.replay.Replay;
import linework.run.replay.Write;
import org.jspecify.annotations.Nullable;

/** Grades text programs by their output, and against a target program by their exit status too. */
public final class TextGrader implements Grader {
  /** The look behind keeps the search linear in a long row of spaces. */
  private static final Pattern TRAILING_SPACE = Pattern.compile("(?<!\\h)\\h++(?=[\r\n]|\\z)");

  private final String text;
  private final String wanted;
  private final GradingRules rules;

  /** Null for a target that is a text file. */
  private final @Nullable Integer status;

  /** Null where it does not matter whether the output ends in a line break. */
  private final @Nullable Boolean lastLineBreak;

  private TextGrader(
      String text, @Nullable Integer status, @Nullable Boolean lastLineBreak, GradingRules rules) {
    this.text = text;
    this.status = status;
    this.lastLineBreak = lastLineBreak;
    this.rules = rules;
    this.wanted = comparable(text);
  }

  static TextGrader ofProgram(Run run, GradingRules rules) throws ProgramFault {
    Run.Result result = ProgramFault.record(run);
    String output = result.output();
    return new TextGrader(output, result.outcome().status(), endsALine(output), rules);
  }

  static TextGrader ofText(String text, GradingRules rules) {
    return new TextGrader(text, null, null, rules);
  }

  /** For a text that a program wrote, whatever an editor has since done to its last line break. */
  TextGrader asRecording(boolean endsALine) {
    String lines = text.replaceFirst("(\r\n|[\r\n])\\z", "");
    String recorded = !endsALine ? lines : endsALine(text) ? text : text + "\n";
    return new TextGrader(recorded, null, endsALine, rules);
  }

  /** The {@linkplain #comparable comparable} form of every output that matches. */
  public String wanted() {
    return wanted;
  }

  @Nullable Boolean lastLineBreak() {
    return lastLineBreak;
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
    LineDiff difference = LineDiff.of(written, wanted);
    List<LineDiff.Line> lines = difference.first();
    TextHint hint = TextHint.of(written, wanted, lines.get(0).number());
    // The offset holds for the output only as far as making it comparable has changed nothing.
    Span place =
        hint.offset() >= 0 && written.regionMatches(0, result.output(), 0, hint.offset() + 1)
            ? new Replay(run)
                .writeAt(0, hint.offset(), Long.MAX_VALUE)
                .map(Write::span)
                .orElse(null)
            : null;
    Source source = run.variant().analysis().model().source();
    String sentence =
        hint.sentence()
            + (place == null
                ? ""
                : " Line " + source.lineNumber(place.start()) + " of the program writes that.");
    return new Grade(
        Result.DIFFERS, difference.missing(), difference.extra(), sentence, place, null, lines);
  }

  /**
   * An output without the differences that do not count. Editors and Git change a file's line ends,
   * and add or drop the last.
   */
  public String comparable(String output) {
    String plain =
        rules.allowed().contains(Allowance.TRAILING_SPACE)
            ? TRAILING_SPACE.matcher(output).replaceAll("")
            : output;
    if (status == null && (lastLineBreak == null || text.contains("\r"))) {
      plain = plain.replace("\r\n", "\n").replace('\r', '\n');
    }
    return lastLineBreak != null || plain.isEmpty() || endsALine(plain) ? plain : plain + "\n";
  }

  static boolean endsALine(String text) {
    return text.endsWith("\n") || text.endsWith("\r");
  }
}
