package linework.lang.check;

import linework.lang.parse.Parsed;
import linework.source.Diagnostic;
import linework.source.Source;
import linework.source.Span;

/** The state of one check of one text, which all parts of the checker share. */
public record Check(
    Source source,
    Dialect dialect,
    Parsed parsed,
    Problems problems,
    Facts facts,
    Names names,
    TunableNumbers tunables) {
  private static final int LONGEST_QUOTE = 30;

  public static Check of(Source source, Dialect dialect) {
    Parsed parsed = dialect.grammar().parse(source);
    Problems problems = new Problems(source, parsed);
    Facts facts = new Facts(source, dialect);
    return new Check(
        source,
        dialect,
        parsed,
        problems,
        facts,
        new Names(source, dialect, problems, facts),
        new TunableNumbers());
  }

  public void report(Diagnostic diagnostic) {
    problems.report(diagnostic);
  }

  /** Makes the edits of quick fixes. */
  public Layout edits() {
    return new Layout(source);
  }

  /** The text between backticks, or just "this" where it would not fit in a sentence. */
  public String quote(Span span) {
    boolean fits =
        span.length() <= LONGEST_QUOTE && source.lineOf(span.start()) == source.lineOf(span.end());
    return fits ? "`" + source.text(span) + "`" : "this";
  }
}
