package linework.lang.check;

import linework.lang.check.dialect.Dialect;
import linework.lang.check.errors.Problems;
import linework.lang.check.names.ModelBuilder;
import linework.lang.check.names.SymbolTable;
import linework.lang.check.names.TunableNumbers;
import linework.lang.parse.ParseResult;
import linework.lang.parse.recovery.Prelude;
import linework.model.LineEdits;
import linework.source.Diagnostic;
import linework.source.Source;
import linework.source.Span;

/** The state of one check of one text, which all parts of the checker share. */
public record CheckContext(
    Source source,
    Dialect dialect,
    ParseResult parsed,
    Problems problems,
    ModelBuilder model,
    SymbolTable names,
    TunableNumbers tunables) {
  private static final int LONGEST_QUOTE = 30;

  public static CheckContext of(Source source, Dialect dialect) {
    ParseResult parsed =
        dialect.grammar().parse(source, new Prelude(dialect.emptyMain(), dialect::arities));
    Problems problems = new Problems(source, parsed);
    ModelBuilder model = new ModelBuilder(source, dialect);
    return new CheckContext(
        source,
        dialect,
        parsed,
        problems,
        model,
        new SymbolTable(source, dialect, problems, model),
        new TunableNumbers());
  }

  public void report(Diagnostic diagnostic) {
    problems.report(diagnostic);
  }

  /** Makes the edits of quick fixes. */
  public LineEdits edits() {
    return new LineEdits(source);
  }

  /** The text between backticks, or just "this" where it would not fit in a sentence. */
  public String quote(Span span) {
    boolean fits =
        span.length() <= LONGEST_QUOTE && source.lineOf(span.start()) == source.lineOf(span.end());
    return fits ? "`" + source.text(span) + "`" : "this";
  }
}
