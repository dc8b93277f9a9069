package linework.app.cli.command;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import linework.app.cli.terminal.Glyphs;
import linework.features.compare.Grade;
import linework.features.compare.Grade.Result;

/** The grades of any number of files, for a person, a script or a spreadsheet. */
final class GradeReport {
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

  private record Row(String file, Grade grade) {}

  private final List<Row> rows = new ArrayList<>();

  void add(String file, Grade grade) {
    rows.add(new Row(file, grade));
  }

  boolean allMatch() {
    return matches() == rows.size();
  }

  String text(Form form) {
    return switch (form) {
      case TEXT ->
          rows.stream().map(row -> sentence(row.file, row.grade) + "\n").collect(joining())
              + (rows.size() > 1 ? matches() + " of " + rows.size() + " match\n" : "");
      case JSON ->
          JsonReport.array(rows.stream().map(row -> item(row.file, row.grade).toString()).toList());
      case CSV -> csv();
    };
  }

  private long matches() {
    return rows.stream().filter(row -> row.grade.result() == Result.MATCH).count();
  }

  private String csv() {
    StringWriter text = new StringWriter();
    CsvWriter csv =
        CsvWriter.builder()
            .bufferSize(0)
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(AT_ANY_SEPARATOR)
            .build(text);
    csv.writeRecord("file", "result", "missing", "extra", "hint");
    for (Row row : rows) {
      csv.writeRecord(
          asText(row.file),
          row.grade.result().id(),
          share(row.grade.missing()).toPlainString(),
          share(row.grade.extra()).toPlainString(),
          asText(row.grade.hint()));
    }
    return text.toString();
  }

  private static String sentence(String file, Grade grade) {
    String shares =
        grade.result() == Result.DIFFERS
            ? " (" + percent(grade.missing()) + " missing, " + percent(grade.extra()) + " extra)"
            : "";
    return Glyphs.harmless(
        file
            + ": "
            + grade.result().id()
            + shares
            + (grade.hint().isEmpty() ? "" : ". " + grade.hint()));
  }

  private static JsonObject item(String file, Grade grade) {
    JsonObject item = new JsonObject();
    item.addProperty("file", file);
    item.addProperty("result", grade.result().id());
    item.addProperty("missing", share(grade.missing()).doubleValue());
    item.addProperty("extra", share(grade.extra()).doubleValue());
    item.addProperty("hint", grade.hint());
    return item;
  }

  /** A spreadsheet would take a name such as {@code =1+1.ff} for a formula, even in quotes. */
  private static String asText(String text) {
    return text.matches("(?s)\\s*[-=+@].*|[\t\r].*") ? "'" + text : text;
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
