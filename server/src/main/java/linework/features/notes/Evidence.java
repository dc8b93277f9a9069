package linework.features.notes;

import java.util.Objects;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.ir.Program;
import linework.run.replay.coverage.Coverage;

/**
 * What is known about a text that has no errors.
 *
 * @param run what a run of it did. If none could be followed, no statement has run.
 */
record Evidence(Analysis analysis, Coverage run) {
  Program program() {
    return Objects.requireNonNull(analysis.program());
  }

  Source source() {
    return analysis.model().source();
  }

  /** The code between backticks, cut short if it is long. */
  String quote(Span span) {
    return "`" + Phrases.shortened(source().text(span).replaceAll("\\s+", " "), 40) + "`";
  }

  /** Such as "line 4". */
  String line(Span span) {
    return "line " + source().lineNumber(span.start());
  }
}
