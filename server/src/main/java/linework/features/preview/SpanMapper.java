package linework.features.preview;

import linework.base.command.Within;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.features.preview.session.TextDiff;
import linework.features.preview.session.VersionedText;

/** Says where code that ran is now. The document may have moved on, with errors or a slider. */
final class SpanMapper {
  private static final int LONGEST_EXCERPT = 120;

  private final Source ran;
  private final Source now;
  private final TextDiff diff;

  /** As in the Language Server Protocol. */
  record Position(@Within(min = 0) int line, @Within(min = 0) int character) {
    linework.base.source.Position inSource() {
      return new linework.base.source.Position(line, character);
    }
  }

  record Range(Position start, Position end) {
    Span spanIn(Source source) {
      return Span.at(source.offset(start.inSource())).to(Span.at(source.offset(end.inSource())));
    }
  }

  /** A span with its first line, in the three parts before, inside and after it. */
  record Excerpt(Range range, String before, String text, String after) {}

  record Problem(String code, String message, String help, Range range) {}

  SpanMapper(VersionedText ran, VersionedText now) {
    this.ran = ran.source();
    this.now = now.source();
    this.diff = TextDiff.between(this.ran.text(), this.now.text());
  }

  Range range(Span span) {
    Span moved = diff.follow(span);
    return new Range(position(moved.start()), position(moved.end()));
  }

  Excerpt excerpt(Span span) {
    Span line = ran.lineAt(span.start());
    int start = Math.min(span.start(), line.end());
    int end = Math.min(Math.min(span.end(), line.end()), start + LONGEST_EXCERPT);
    return new Excerpt(
        range(span),
        ran.text(new Span(Math.max(line.start(), start - LONGEST_EXCERPT), start)).stripLeading(),
        ran.text(new Span(start, end)),
        ran.text(new Span(end, Math.min(line.end(), end + LONGEST_EXCERPT))).stripTrailing());
  }

  Problem problem(Diagnostic diagnostic) {
    return new Problem(
        diagnostic.code().id(), diagnostic.message(), diagnostic.help(), range(diagnostic.span()));
  }

  private Position position(int offset) {
    var position = now.position(offset);
    return new Position(position.line(), position.column());
  }
}
