package linework.lang.check.errors;

import java.util.List;
import linework.model.Node;
import linework.model.NodeKind;
import linework.source.Edit;
import linework.source.Source;
import linework.source.Span;

/** Makes the edits of quick fixes, so that they keep the file's indentation and line ends. */
public record LineEdits(Source source) {
  private static final String INDENT = "    ";

  /**
   * Inserts lines into a block, below those of its opening declarations that end before the limit.
   */
  public Edit afterDeclarations(Node block, int limit, List<String> lines) {
    int offset = block.token(0).span().end();
    for (Node statement : block.parts()) {
      if (!statement.is(NodeKind.DECLARATION) || statement.span().end() > limit) {
        break;
      }
      offset = statement.span().end();
    }
    return after(offset, indentInside(block), lines);
  }

  /** Inserts a line as the last of a block. */
  public Edit atEnd(Node block, String line) {
    Span last = block.parts().isEmpty() ? block.token(0).span() : block.lastPart().span();
    return after(last.end(), indentInside(block), List.of(line));
  }

  private String indentInside(Node block) {
    int opening = block.span().start();
    boolean spread =
        !block.parts().isEmpty()
            && source.lineOf(block.part(0).span().start()) > source.lineOf(opening);
    return spread
        ? source.indentAt(block.part(0).span().start())
        : source.indentAt(opening) + INDENT;
  }

  /**
   * Inserts lines after the offset: below its line where only a comment follows, and else within
   * it.
   */
  public Edit after(int offset, String indent, List<String> lines) {
    int lineEnd = source.line(source.lineOf(offset)).end();
    String rest = source.text().substring(offset, Math.max(offset, lineEnd)).strip();
    boolean ends = rest.isEmpty() || rest.startsWith("//");
    String gap = ends ? source.lineEnd() + indent : " ";
    return Edit.insert(ends ? Math.max(offset, lineEnd) : offset, gap + String.join(gap, lines));
  }

  /** Inserts a line before the text that starts at the offset. */
  public Edit before(int offset, String line) {
    return Edit.insert(offset, line + source.lineEnd() + source.indentAt(offset));
  }

  /** Adds text, whose lines end in LF, as a paragraph at the end of the file. */
  public Edit append(String paragraph) {
    String text = source.text();
    String gap = text.isBlank() ? "" : text.endsWith("\n") || text.endsWith("\r") ? "\n" : "\n\n";
    return Edit.insert(text.length(), (gap + paragraph + "\n").replace("\n", source.lineEnd()));
  }

  /** Deletes text, with its line where nothing else stands there. */
  public Edit remove(Span span) {
    int first = source.lineOf(span.start());
    Span lines = source.line(first).to(source.line(source.lineOf(span.end())));
    boolean alone = first > 0 && source.text(lines).strip().length() == span.length();
    return Edit.delete(alone ? new Span(source.line(first - 1).end(), lines.end()) : span);
  }
}
