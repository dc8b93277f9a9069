package linework.app.cli.command;

import com.google.gson.JsonObject;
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

  private final Form form;
  private final List<String> rows = new ArrayList<>();
  private int matches;

  GradeReport(Form form) {
    this.form = form;
  }

  void add(String file, Grade grade) {
    matches += grade.result() == Result.MATCH ? 1 : 0;
    rows.add(
        switch (form) {
          case TEXT -> sentence(file, grade);
          case JSON -> item(file, grade).toString();
          case CSV ->
              String.join(
                  ",",
                  cell(file),
                  grade.result().id(),
                  share(grade.missing()).toPlainString(),
                  share(grade.extra()).toPlainString(),
                  cell(grade.hint()));
        });
  }

  boolean allMatch() {
    return matches == rows.size();
  }

  String text() {
    String lines = rows.isEmpty() ? "" : String.join("\n", rows) + "\n";
    return switch (form) {
      case TEXT -> lines + (rows.size() > 1 ? matches + " of " + rows.size() + " match\n" : "");
      case JSON -> JsonReport.array(rows);
      case CSV -> "file,result,missing,extra,hint\n" + lines;
    };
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
  private static String cell(String text) {
    String safe = text.matches("(?s)\\s*[-=+@].*|[\t\r].*") ? "'" + text : text;
    return safe.matches("[^\",;\\s]*") ? safe : "\"" + safe.replace("\"", "\"\"") + "\"";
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
