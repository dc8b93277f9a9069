package linework.lang.parse.recovery;

import java.util.ArrayList;
import java.util.List;
import linework.source.Edit;
import linework.source.Source;
import linework.source.Span;

/** Edits that wrap and move whole lines, and keep the file's indentation and line ends. */
record BlockEdits(Source source) {
  static final String INDENT = "    ";

  /** Where a line can be added after the offset: past a comment, unless that runs on. */
  int below(int offset) {
    int lineEnd = Math.max(offset, source.line(source.lineOf(offset)).end());
    String rest = source.text().substring(offset, lineEnd).strip();
    boolean comment = rest.startsWith("//") || (rest.startsWith("/*") && rest.endsWith("*/"));
    return rest.isEmpty() || comment ? lineEnd : offset;
  }

  /** Adds text on a line of its own, below the offset. */
  Edit lineAfter(int offset, String indent, String text) {
    return Edit.insert(below(offset), source.lineEnd() + indent + text);
  }

  /** The text with another indentation for its further lines. The first has none. */
  String reindented(Span span, String indent) {
    String old = source.indentAt(span.start());
    List<String> lines = new ArrayList<>();
    for (String line : source.text(span).lines().toList()) {
      boolean moves = !lines.isEmpty() && !line.isBlank() && line.startsWith(old);
      lines.add(moves ? indent + line.substring(old.length()) : line);
    }
    return String.join(source.lineEnd(), lines);
  }

  /** Deletes the text, with its lines where nothing else stands on them. */
  Edit cut(Span span) {
    int last = source.lineOf(span.end());
    Span lines = source.line(source.lineOf(span.start())).to(source.line(last));
    if (source.text(lines).strip().length() > source.text(span).strip().length()) {
      return Edit.delete(span);
    }
    int end = last + 1 < source.lineCount() ? source.line(last + 1).start() : lines.end();
    return Edit.delete(new Span(lines.start(), end));
  }
}
