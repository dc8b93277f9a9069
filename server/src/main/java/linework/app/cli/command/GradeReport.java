package linework.app.cli.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.Glyphs;
import linework.features.classroom.Spreadsheet;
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

  /**
   * One program's verdict.
   *
   * @param line the program's line that the hint is about, if there is one
   * @param search looks for the verdict's cause, which takes longer than the verdict did
   */
  record Row(
      String file, Verdict verdict, @Nullable Integer line, Supplier<Optional<Finding>> search) {
    Row(String file, Verdict verdict, @Nullable Integer line) {
      this(file, verdict, line, Optional::empty);
    }

    private Row explainedBy(Finding found) {
      return new Row(file, found.cause().explain(verdict), found.line());
    }
  }

  private final Form form;
  private final boolean showsFixes;
  private final Console console;

  /** After Ctrl+C, JSON still needs its closing bracket. */
  private final Thread onInterrupt = new Thread(() -> end(false));

  private int rows;
  private int matches;
  private boolean ended;

  /** Whether a verdict has been printed as text, and its hint has yet to follow. */
  private boolean midLine;

  GradeReport(Form form, boolean showsFixes, Console console) {
    this.form = form;
    this.showsFixes = showsFixes;
    this.console = console;
    console.print(
        switch (form) {
          case TEXT -> "";
          case JSON -> "[\n";
          case CSV ->
              csv(
                  List.of(
                      "file", "result", "missing", "extra", "hint", "points", "maxPoints", "line"),
                  "fix");
        });
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** As text, the verdict is there to read while its cause is searched for. */
  void add(Row row) {
    begin(row);
    Optional<Finding> found = Optional.empty();
    try {
      found = row.search.get();
    } finally {
      finish(found.map(row::explainedBy).orElse(row), found.filter(fix -> showsFixes));
    }
  }

  private synchronized void begin(Row row) {
    if (form == Form.TEXT && !ended) {
      console.print(verdict(row.file, row.verdict.grade()));
      midLine = true;
    }
  }

  private synchronized void finish(Row row, Optional<Finding> fix) {
    if (ended) {
      return;
    }
    String hint = row.verdict.grade().hint();
    List<String> changedLines = fix.map(Finding::changedLines).orElse(List.of());
    console.print(
        switch (form) {
          case TEXT ->
              Stream.concat(
                      Stream.of(hint.isEmpty() ? "" : ". " + hint),
                      changedLines.stream().map(line -> "    " + line))
                  .map(line -> Glyphs.harmless(line) + "\n")
                  .collect(Collectors.joining());
          // The comma comes first, so that each row is a whole line as soon as it is made.
          case JSON -> (rows == 0 ? "  " : ", ") + item(row, fix) + "\n";
          case CSV -> csv(cells(row), String.join("\n", changedLines));
        });
    midLine = false;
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
    } else if (midLine) {
      console.print("\n");
    } else if (form == Form.TEXT && complete && rows > 1) {
      console.print(matches + " of " + rows + " match\n");
    }
  }

  private static List<String> cells(Row row) {
    Grade grade = row.verdict.grade();
    return List.of(
        row.file,
        grade.result().id(),
        share(grade.missing()).toPlainString(),
        share(grade.extra()).toPlainString(),
        grade.hint(),
        Spreadsheet.points(row.verdict.points()),
        Spreadsheet.points(row.verdict.maxPoints()),
        Objects.toString(row.line, ""));
  }

  private String csv(List<String> cells, String fix) {
    return Spreadsheet.row(
        showsFixes ? Stream.concat(cells.stream(), Stream.of(fix)).toList() : cells);
  }

  private static String verdict(String file, Grade grade) {
    String shares =
        grade.result() == Result.DIFFERS && grade.missing() + grade.extra() > 0
            ? " (" + percent(grade.missing()) + " missing, " + percent(grade.extra()) + " extra)"
            : "";
    return Glyphs.harmless(file + ": " + grade.result().id() + shares);
  }

  private static JsonObject item(Row row, Optional<Finding> fix) {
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
    item.addProperty("points", new BigDecimal(Spreadsheet.points(row.verdict.points())));
    item.addProperty("maxPoints", new BigDecimal(Spreadsheet.points(row.verdict.maxPoints())));
    JsonArray cases = new JsonArray();
    for (Verdict.CaseGrade each : row.verdict.cases()) {
      JsonObject one = new JsonObject();
      one.addProperty("name", each.of().name());
      one.addProperty("result", each.grade().result().id());
      one.addProperty("hint", each.grade().hint());
      cases.add(one);
    }
    item.add("cases", cases);
    fix.ifPresent(found -> item.add("fix", found.editsAsJson()));
    return item;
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
