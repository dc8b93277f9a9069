package linework.compiler.check;

import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.errors.Problems;
import linework.compiler.check.names.Mentions;
import linework.compiler.check.names.ModelBuilder;
import linework.compiler.check.names.SymbolTable;
import linework.compiler.check.names.TunableNumbers;
import linework.compiler.model.LineEdits;
import linework.compiler.syntax.ParseResult;

/** The state of one check of one text, which all parts of the checker share. */
public record CheckContext(
    Source source,
    Dialect dialect,
    ParseResult parsed,
    Problems problems,
    ModelBuilder model,
    SymbolTable names,
    Mentions mentions,
    TunableNumbers tunables) {
  private static final int LONGEST_QUOTE = 30;

  public static CheckContext of(Source source, Dialect dialect, ParseResult parsed) {
    Problems problems = new Problems(parsed.errors());
    ModelBuilder model = new ModelBuilder(source, dialect);
    return new CheckContext(
        source,
        dialect,
        parsed,
        problems,
        model,
        new SymbolTable(source, dialect, problems, model),
        new Mentions(parsed.tree()),
        new TunableNumbers());
  }

  public void report(Diagnostic diagnostic) {
    problems.report(diagnostic);
  }

  public boolean hasErrors() {
    return !parsed.errors().isEmpty() || problems.errorCount() > 0;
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
