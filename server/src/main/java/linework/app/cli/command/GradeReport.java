package linework.app.cli.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Pattern;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.Glyphs;
import linework.features.compare.Grade;
import linework.features.compare.Grade.Result;
import linework.features.compare.Verdict;
import org.jspecify.annotations.Nullable;

/** Prints each verdict as soon as it is made, for a person, a script or a spreadsheet. */
final class GradeReport implements AutoCloseable {
  enum Form {
    TEXT,
    JSON,
    CSV
  }

  /** A spreadsheet may split at a semicolon or at white space too. */
  private static final QuoteStrategy AT_ANY_SEPARATOR =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String cell) {
          return !cell.matches("[^;\\s]*");
        }
      };

  /** Where a spreadsheet may start a cell with a formula. It may not heed the quotes around it. */
  private static final Pattern FORMULA =
      Pattern.compile("(?<=^|[;\t\r\n])(?=[\\s\"]*[-=+@－＝＋＠])|^(?=[\t\r])");

  /**
   * One program's verdict.
   *
   * @param line the program's line that the hint is about, if there is one
   */
  record Row(String file, Verdict verdict, @Nullable Integer line) {}

  private final Form form;
  private final Console console;

  /** After Ctrl+C, JSON still needs its closing bracket. */
  private final Thread onInterrupt = new Thread(() -> end(false));

  private int rows;
  private int matches;
  private boolean ended;

  GradeReport(Form form, Console console) {
    this.form = form;
    this.console = console;
    console.print(
        switch (form) {
          case TEXT -> "";
          case JSON -> "[\n";
          case CSV ->
              csv("file", "result", "missing", "extra", "hint", "points", "maxPoints", "line");
        });
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  synchronized void add(Row row) {
    if (ended) {
      return;
    }
    console.print(
        switch (form) {
          case TEXT -> sentence(row.file, row.verdict.grade()) + "\n";
          // The comma comes first, so that each row is a whole line as soon as it is made.
          case JSON -> (rows == 0 ? "  " : ", ") + item(row) + "\n";
          case CSV -> csv(row);
        });
    rows++;
    matches += row.verdict.grade().result() == Result.MATCH ? 1 : 0;
  }

  synchronized boolean allMatch() {
    return matches == rows;
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException interrupted) {
      // The hook ends the report.
      return;
    }
    end(true);
  }

  private synchronized void end(boolean complete) {
    ended = true;
    if (form == Form.JSON) {
      console.print("]\n");
    } else if (form == Form.TEXT && complete && rows > 1) {
      console.print(matches + " of " + rows + " match\n");
    }
  }

  private static String csv(Row row) {
    Grade grade = row.verdict.grade();
    return csv(
        asText(row.file),
        grade.result().id(),
        share(grade.missing()).toPlainString(),
        share(grade.extra()).toPlainString(),
        asText(grade.hint()),
        points(row.verdict.points()).toPlainString(),
        points(row.verdict.maxPoints()).toPlainString(),
        Objects.toString(row.line, ""));
  }

  private static String csv(String... cells) {
    StringWriter text = new StringWriter();
    CsvWriter.builder()
        .bufferSize(0)
        .lineDelimiter(LineDelimiter.LF)
        .quoteStrategy(AT_ANY_SEPARATOR)
        .build(text)
        .writeRecord(cells);
    return text.toString();
  }

  private static String sentence(String file, Grade grade) {
    String shares =
        grade.result() == Result.DIFFERS && grade.missing() + grade.extra() > 0
            ? " (" + percent(grade.missing()) + " missing, " + percent(grade.extra()) + " extra)"
            : "";
    return Glyphs.harmless(
        file
            + ": "
            + grade.result().id()
            + shares
            + (grade.hint().isEmpty() ? "" : ". " + grade.hint()));
  }

  private static JsonObject item(Row row) {
    Grade grade = row.verdict.grade();
    JsonObject item = new JsonObject();
    item.addProperty("file", row.file);
    item.addProperty("result", grade.result().id());
    item.addProperty("missing", share(grade.missing()).doubleValue());
    item.addProperty("extra", share(grade.extra()).doubleValue());
    item.addProperty("hint", grade.hint());
    if (row.line != null) {
      item.addProperty("line", row.line);
    }
    item.addProperty("points", points(row.verdict.points()));
    item.addProperty("maxPoints", points(row.verdict.maxPoints()));
    JsonArray cases = new JsonArray();
    for (Verdict.CaseGrade each : row.verdict.cases()) {
      JsonObject one = new JsonObject();
      one.addProperty("name", each.of().name());
      one.addProperty("result", each.grade().result().id());
      one.addProperty("hint", each.grade().hint());
      cases.add(one);
    }
    item.add("cases", cases);
    return item;
  }

  /** A spreadsheet would take a name such as {@code =1+1.ff} or {@code a;=1.ff} for a formula. */
  private static String asText(String text) {
    return FORMULA.matcher(text).replaceAll("'");
  }

  /** Rounded, so that 0.1 and 0.2 make 0.3. */
  private static BigDecimal points(double sum) {
    BigDecimal rounded = new BigDecimal(sum, new MathContext(12)).stripTrailingZeros();
    return rounded.setScale(Math.max(0, rounded.scale()));
  }

  private static BigDecimal share(double value) {
    return new BigDecimal(value, new MathContext(4)).stripTrailingZeros();
  }

  private static String percent(double share) {
    return share > 0 && share < 0.01
        ? "under 1%"
        : share > 100 ? "over 10,000%" : Math.round(100 * share) + "%";
  }
}
