package linework.features.classroom;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;

/** Rows of CSV in which people's text stays text. */
public final class Spreadsheet {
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

  private Spreadsheet() {}

  /** A spreadsheet would take a cell such as {@code =1+1.ff} or {@code a;=1.ff} for a formula. */
  public static String row(List<String> cells) {
    StringWriter text = new StringWriter();
    CsvWriter.builder()
        .bufferSize(0)
        .lineDelimiter(LineDelimiter.LF)
        .quoteStrategy(AT_ANY_SEPARATOR)
        .build(text)
        .writeRecord(cells.stream().map(cell -> FORMULA.matcher(cell).replaceAll("'")).toList());
    return text.toString();
  }

  /** Points, rounded so that 0.1 and 0.2 make 0.3. */
  public static String points(double sum) {
    return new BigDecimal(sum, new MathContext(12)).stripTrailingZeros().toPlainString();
  }
}
