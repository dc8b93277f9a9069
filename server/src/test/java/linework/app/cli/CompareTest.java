package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareTest {
  private static final String SQUARE = "1 on [1, 0]\n1 on [0, 1]\n1 on [-1, 0]\n1 on [0, -1]\n";
  private static final String BACKWARD = "1 on [0, 1]\n1 on [1, 0]\n1 on [0, -1]\n1 on [-1, 0]\n";
  private static final String COPY = "main(^) -> ^ { <!end_input()> { write(read() + \"\\n\"); } }";

  private Shell shell;

  @BeforeEach
  void setATask(@TempDir Path folder) throws IOException {
    shell = new Shell(folder).write("square.target.ff", SQUARE);
  }

  @Test
  void theTargetStandsBesideTheProgram() throws IOException {
    shell.write("square.ff", BACKWARD);
    assertThat(shell.run("compare .")).isEqualTo(new Shell.Result(0, "./square.ff: match\n", ""));
    shell.write("other.ff", BACKWARD);
    assertThat(shell.run("compare other.ff square.ff"))
        .isEqualTo(
            new Shell.Result(
                2,
                "square.ff: match\n",
                "linework: other.ff has no target; put other.target.trace beside it, or give `--target FILE`\n"));
  }

  @Test
  void aBrokenSubmissionHarmsNoOther() throws IOException {
    shell.write("class/a.ff", "1 on [1, 0\n").write("class/b.ff", "1 on [0, 0]\n");
    shell.write("class/c.ff", new byte[64]).write("class/d.ff", BACKWARD);
    shell.write("class/e.ff", SQUARE + "2 on [0, -1]\n").write("class/f.str", COPY);
    shell.write("class/g.ff", "let f(0) = f()\nf()\n");
    Shell.Result run = shell.run("compare class --target square.target.ff --format json");
    var items = JsonParser.parseString(run.out()).getAsJsonArray().asList();
    assertThat(run.status()).isEqualTo(1);
    assertThat(items.stream().map(item -> item.getAsJsonObject().get("result").getAsString()))
        .containsExactly("errors", "failed", "errors", "match", "differs", "differs", "failed");
    var tooLong = items.get(4).getAsJsonObject();
    assertThat(tooLong.get("file").getAsString()).isEqualTo("class/e.ff");
    assertThat(tooLong.get("missing").getAsDouble()).isZero();
    assertThat(tooLong.get("extra").getAsDouble()).isCloseTo(0.5, within(0.003));
    assertThat(tooLong.get("hint").getAsString())
        .endsWith("but line 5 also draws a line from (0, 0) to (0, -2).");
  }

  @Test
  void theToleranceIsAShareOfTheDiagonal() throws IOException {
    shell.write("square.ff", "0.01 off [1, 0]\n" + SQUARE);
    assertThat(shell.run("compare square.ff").out()).contains("moved by (0.01, 0)");
    assertThat(shell.run("compare square.ff --tolerance 0.75").status()).isZero();
  }

  @Test
  void namesStayTextInCsv() throws IOException {
    shell.write("=1+1.ff", BACKWARD).write("\"a\",b.ff", "");
    assertThat(shell.run("compare =1+1.ff \"a\",b.ff --target square.target.ff --format csv").out())
        .isEqualTo(
            "file,result,missing,extra,hint,points,maxPoints,line\n'=1+1.ff,match,0,0,,1,1,\n\"\"\"a\"\",b.ff\",differs,1,0,\"Nothing is drawn yet.\",0,1,\n");
  }

  @Test
  void aCsvCellIsQuotedWhereASpreadsheetMightSplitIt() throws IOException {
    shell.write("a;=1.ff", BACKWARD);
    assertThat(shell.run("compare a;=1.ff --target square.target.ff --format csv").out())
        .endsWith("\n\"a;'=1.ff\",match,0,0,,1,1,\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {";=1+1;", "; @A1", ";\\\"+1", ";-1", "\\t=1", "x;;=1"})
  void noPartOfAHintIsAFormula(String written) throws IOException {
    shell
        .write("a.target.txt", "a;=2")
        .write("a.str", "main(^) -> ^ { write(\"" + written + "\"); }");
    String csv = shell.run("compare a.str --format csv").out();
    assertThat(csv).contains("differs").contains("a;'=2");
    assertThat(csv.split("[;\t\n]")).noneMatch(part -> part.matches("[\\s\"]*[-=+@].*"));
  }

  @Test
  void jsonHasThePointsTheCasesAndTheLine() throws IOException {
    shell
        .write("a.target.ff", "size = 1.0\nsize on [1, 0]\n")
        .write("a.ff", "size = 1.0\n\n1 on [1, 0]\n")
        .write(
            "a.exercise.json",
            """
            { "cases": [{ "name": "one", "points": 10 }, { "name": "half", "set": { "size": 0.5 } }] }
            """);
    var row =
        JsonParser.parseString(shell.run("compare a.ff --format json").out())
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    assertThat(row.get("points")).hasToString("10");
    assertThat(row.get("maxPoints")).hasToString("11");
    var cases = row.getAsJsonArray("cases");
    assertThat(cases.get(0)).hasToString("{\"name\":\"one\",\"result\":\"match\",\"hint\":\"\"}");
    assertThat(cases.get(1).getAsJsonObject().get("result").getAsString()).isEqualTo("differs");

    shell.write("a.ff", "size = 1.0\n\n1 on [0, 0]\n");
    assertThat(shell.run("compare a.ff --format json").out()).contains("\"line\":3,");
    assertThat(shell.run("compare a.ff --format csv").out()).endsWith(",0,11,3\n");
  }

  @Test
  void theTimeLimitCanBeSet() throws IOException {
    shell.write("square.ff", "while 1 < 2 { }");
    assertThat(shell.run("compare square.ff --max-seconds 2").out())
        .startsWith("square.ff: failed. Line 1 failed: the program was still working after 2 s");
    assertThat(shell.run("compare square.ff --max-seconds -1").status()).isEqualTo(2);
  }

  @Test
  void anyBeziersMayMakeACircle() throws IOException {
    shell.write("ring.target.cv", "int main() { draw(circle(300, (720, 450))); }");
    shell.write(
        "ring.cv", "int main() { draw(rotateL(circle(300, (720, 450)), 720, 450, 3, 4, 5)); }");
    assertThat(shell.run("compare ring.cv").status()).isZero();
  }

  @Test
  void spaceIsComparedInSpaceAndInColour() throws IOException {
    String hook = "int main() {\nforward(2.0); rotate(\"left\", 90);\nforward(1.0); return 0; }";
    shell.write("hook.target.ff3d", hook).write("hook.ff3d", hook.replace("left", "up"));
    assertThat(shell.run("compare hook.ff3d").out())
        .endsWith("turned 90° counter-clockwise about the x axis.\n");
    shell.write("hook.ff3d", hook.replace("forward(1", "setPenColor((9, 0, 0)); forward(1"));
    assertThat(shell.run("compare hook.ff3d").out())
        .endsWith(
            "Only the colour differs: line 3 draws in (9, 0, 0) where the target has (0, 0, 0).\n");
  }

  @Test
  void theDifferenceIsAPicture() throws IOException {
    shell.write("square.ff", "1 on [1, 0]\n1 on [-1, 1]\n");
    assertThat(shell.run("compare square.ff -o out.svg").status()).isEqualTo(1);
    assertThat(shell.text("out.svg")).contains("#b8b8b8", "#0969da", "#d1242f");
  }

  @Test
  void aTextProgramRunsOnEachInput() throws IOException {
    shell
        .write("copy.target.str", COPY)
        .write("copy.str", COPY.replace("read()", "read() ~ \"b\" ~ \"\""));
    shell.write("a.txt", "a\n").write("b.txt", "a\nabc\nd\ne\n");
    assertThat(shell.run("compare copy.str --input a.txt").status()).isZero();
    assertThat(shell.run("compare copy.str --input b.txt --input a.txt").out())
        .isEqualTo(
            "copy.str: differs (25% missing, 25% extra). With b.txt, line 2 of the output is \"ac\", but should be \"abc\". Line 1 of the program writes that.\n");
  }

  @Test
  void oneTextCannotServeSeveralInputs() throws IOException {
    shell.write("copy.str", COPY).write("a.txt", "a\n").write("both.txt", "a\na\n");
    var answer = shell.run("compare copy.str --target both.txt --input a.txt --input a.txt");
    assertThat(answer.status()).isEqualTo(2);
    assertThat(answer.err()).contains("as cases in both.exercise.json");
  }

  @Test
  void aTargetThatWritesNothingIsRefused() throws IOException {
    shell.write("copy.str", COPY).write("copy.target.str", COPY);
    var answer = shell.run("compare copy.str");
    assertThat(answer.status()).isEqualTo(2);
    assertThat(answer.err()).contains("it writes nothing");
  }

  @Test
  void aTextMayBeSavedInAnyForm() throws IOException {
    shell
        .write("copy.str", COPY)
        .write("copy.input.txt", "é\nb\n")
        .write("copy.target.txt", "é\r\nb".getBytes(UTF_16));
    assertThat(shell.run("compare copy.str").status()).isZero();
  }

  @Test
  void aLongOutputIsComparedWhole() throws IOException {
    String lines = ("x".repeat(999) + "\n").repeat(5000);
    shell
        .write("copy.str", COPY)
        .write("copy.input.txt", "a\n" + lines)
        .write("copy.target.txt", "b\n" + lines);
    assertThat(shell.run("compare copy.str").out())
        .endsWith(
            "Line 1 of the output is \"a\", but should be \"b\". Line 1 of the program writes that.\n");
  }

  @Test
  void aSubmissionWritesNoFile() throws IOException {
    shell
        .write(
            "w.str",
            "main(^) -> ^ { write(\"y\"); open(\"out\"; \"w.target.txt\"); write(\"x\"); }")
        .write("w.target.txt", "y");
    assertThat(shell.run("compare w.str").status()).isZero();
    assertThat(shell.text("w.target.txt")).isEqualTo("y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t.trace | line 0 0 1 1\\n\\nline 0 0 1          | line 3 is damaged: `line` takes 4 numbers
          t.trace | line 0 0 1,5 1                      | line 1 is damaged: `1,5` is not a number
          t.trace | line 0 0 0 1 1 1 #ff00              | line 1 is damaged: `#ff00` is not a colour
          t.trace | line 0 0 1 1\\ncurve 0 0 0 0 0 0 1 1 | line 2 is damaged: it is another kind of stroke
          t.trace | <svg>                               | line 1 is damaged: `<svg>` is not `line`
          t.trace | line NaN 0 1 1\\nclear               | it draws nothing
          t.ff    | x = 1\\n1 on                         | line 2 has an error
          t.ff    | 1 on [0, 0]                         | line 1 failed
          t.txt   | hello                               | draws, but the target is a text
          t.png   | x                                   | it is not a program
          """)
  void aTargetThatCannotBeUsedIsRefused(String name, String text, String why) throws IOException {
    shell.write("a.ff", SQUARE).write(name, text.replace("\\n", "\n"));
    Shell.Result run = shell.run("compare a.ff --target " + name);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(why);
  }
}
