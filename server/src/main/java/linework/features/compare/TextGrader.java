package linework.features.compare;

import java.util.ArrayList;
import java.util.List;
import linework.drawing.scene.Stage;
import linework.features.compare.Grade.Result;
import linework.features.compare.GradingRules.Input;
import linework.run.Run;

/** Grades text programs by their output. */
public final class TextGrader implements Grader {
  private static final int LONGEST_QUOTE = 60;

  private final GradingRules rules;

  /** The right output for each input, or from a file one text for them all. */
  private final List<String> wanted;

  private final boolean fromFile;

  private TextGrader(GradingRules rules, List<String> wanted, boolean fromFile) {
    this.rules = rules;
    this.wanted = wanted;
    this.fromFile = fromFile;
  }

  static TextGrader ofProgram(Run run, GradingRules rules) throws ProgramFault {
    return new TextGrader(rules, outputs(run, rules), false);
  }

  /** For the right output of all the inputs, one after another. */
  static TextGrader ofText(String text, GradingRules rules) {
    return new TextGrader(rules, List.of(withPlainLineEnds(text)), true);
  }

  @Override
  public boolean suits(Stage stage) {
    return stage.medium() == Stage.Medium.TEXT;
  }

  @Override
  public Grade grade(Run run) throws ProgramFault {
    List<String> outputs = outputs(run, rules);
    return compare(fromFile ? List.of(withPlainLineEnds(String.join("", outputs))) : outputs);
  }

  private Grade compare(List<String> outputs) {
    double total = 0;
    double missing = 0;
    double extra = 0;
    String hint = "";
    List<LineDiff.Line> shown = List.of();
    for (int i = 0; i < wanted.size(); i++) {
      List<String> right = linesOf(wanted.get(i));
      List<String> written = linesOf(outputs.get(i));
      List<LineDiff.Line> lines = LineDiff.between(written, right);
      total += right.size();
      missing += (double) lines.stream().filter(LineDiff.Line::missing).count();
      extra += (double) lines.stream().filter(line -> !line.missing()).count();
      if (shown.isEmpty() && !lines.isEmpty()) {
        shown = lines;
        String start =
            wanted.size() == 1 ? "Line " : "With " + rules.inputs().get(i).name() + ", line ";
        hint = start + firstDifference(written, right, lines.get(0).number() - 1);
      }
    }
    Result result = shown.isEmpty() ? Result.MATCH : Result.DIFFERS;
    return new Grade(
        result, missing / Math.max(1, total), extra / Math.max(1, total), hint, null, null, shown);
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

  private static List<String> outputs(Run run, GradingRules rules) throws ProgramFault {
    List<String> outputs = new ArrayList<>();
    for (Input input : rules.inputs()) {
      outputs.add(ProgramFault.record(run.withSeed(rules.seed()).withInput(input.text())).output());
    }
    return outputs;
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
