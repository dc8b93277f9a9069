package linework.features.compare;

import java.util.List;
import linework.drawing.scene.Stage;
import linework.features.compare.Grade.Result;
import linework.run.Run;

/** Grades text programs by their output. */
public final class TextGrader implements Grader {
  private static final int LONGEST_QUOTE = 60;

  private final String wanted;
  private final boolean fromFile;

  private TextGrader(String wanted, boolean fromFile) {
    this.wanted = wanted;
    this.fromFile = fromFile;
  }

  static TextGrader ofProgram(Run run, GradingRules rules) throws ProgramFault {
    return new TextGrader(ProgramFault.record(run).output(), false);
  }

  static TextGrader ofText(String text, GradingRules rules) {
    return new TextGrader(withPlainLineEnds(text), true);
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
    String output = ProgramFault.record(run).output();
    List<String> right = linesOf(wanted);
    List<String> written = linesOf(fromFile ? withPlainLineEnds(output) : output);
    List<LineDiff.Line> lines = LineDiff.between(written, right);
    if (lines.isEmpty()) {
      return new Grade(Result.MATCH, 0, 0, "", null, null, lines);
    }
    double total = Math.max(1, right.size());
    double missing = (double) lines.stream().filter(LineDiff.Line::missing).count();
    double extra = lines.size() - missing;
    String hint = "Line " + firstDifference(written, right, lines.get(0).number() - 1);
    return new Grade(Result.DIFFERS, missing / total, extra / total, hint, null, null, lines);
  }

  private static String firstDifference(List<String> written, List<String> right, int index) {
    String line = (index + 1) + " of the output ";
    if (index >= written.size()) {
      return line + "is missing; it should be " + quoted(right.get(index), 0) + ".";
    }
    String is = written.get(index);
    if (index >= right.size()) {
      return line + "is " + quoted(is, 0) + ", but the target ends before it.";
    }
    String should = right.get(index);
    if (should.equals(is + "\n") || is.equals(should + "\n")) {
      return line + (is.endsWith("\n") ? "should not" : "should") + " end in a line break.";
    }
    int same = 0;
    while (same < Math.min(is.length(), should.length())
        && is.charAt(same) == should.charAt(same)) {
      same++;
    }
    return line + "is " + quoted(is, same) + ", but should be " + quoted(should, same) + ".";
  }

  /** The part of a line around an offset, with what cannot be seen spelt as in a string. */
  private static String quoted(String line, int offset) {
    int[] text = line.replace("\n", "").codePoints().toArray();
    int from =
        text.length <= LONGEST_QUOTE
            ? 0
            : Math.max(0, line.codePointCount(0, offset) - LONGEST_QUOTE / 2);
    int to = Math.min(text.length, from + LONGEST_QUOTE);
    String part = new String(text, from, to - from).replace("\t", "\\t").replace("\r", "\\r");
    return "\"" + (from > 0 ? "…" : "") + part + (to < text.length ? "…" : "") + "\"";
  }

  /** Editors and Git change a file's line ends, and add or drop the last. */
  private static String withPlainLineEnds(String text) {
    String plain = text.replace("\r\n", "\n").replace('\r', '\n');
    return plain.isEmpty() || plain.endsWith("\n") ? plain : plain + "\n";
  }

  /** Each with its line feed, if it has one. */
  private static List<String> linesOf(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)", 0));
  }
}
