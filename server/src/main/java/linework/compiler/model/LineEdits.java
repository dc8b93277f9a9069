package linework.compiler.model;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;

/** Makes the edits of quick fixes, so that they keep the file's indentation and line ends. */
public record LineEdits(Source source) {
  public static final String INDENT = "    ";

  private static final Pattern ONLY_COMMENTS =
      Pattern.compile("\\s*+(?>/\\*.*?\\*/\\s*)*+(?://.*)?");

  /**
   * Inserts lines into a block, below those of its opening declarations that end before the limit.
   */
  public Edit afterDeclarations(Node block, int limit, List<String> lines) {
    if (block.is(NodeKind.MISPLACED_STATEMENTS)) {
      return before(block.span().start(), String.join(" ", lines));
    }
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

  public String indentInside(Node block) {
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
    int end = pastComments(offset);
    String gap = end >= source.lineAt(offset).end() ? source.lineEnd() + indent : " ";
    return Edit.insert(end, gap + String.join(gap, lines));
  }

  /** Adds text on a line of its own after the offset, whatever follows. */
  public Edit lineAfter(int offset, String indent, String text) {
    return Edit.insert(pastComments(offset), source.lineEnd() + indent + text);
  }

  /** The end of the offset's line if only whole comments follow there, and else the offset. */
  public int pastComments(int offset) {
    int lineEnd = Math.max(offset, source.lineAt(offset).end());
    return ONLY_COMMENTS.matcher(source.text()).region(offset, lineEnd).matches()
        ? lineEnd
        : offset;
  }

  /** Inserts a line before the text at the offset: above it where that starts a line. */
  public Edit before(int offset, String line) {
    return Edit.insert(
        offset,
        line + (source.startsLine(offset) ? source.lineEnd() + source.indentAt(offset) : " "));
  }

  /** Adds text, whose lines end in LF, as a paragraph at the end of the file. */
  public Edit append(String paragraph) {
    String text = source.text();
    String gap = text.isBlank() ? "" : text.endsWith("\n") || text.endsWith("\r") ? "\n" : "\n\n";
    return Edit.insert(text.length(), (gap + paragraph + "\n").replace("\n", source.lineEnd()));
  }

  /** Deletes text, with its lines where nothing else stands on them. */
  public Edit remove(Span span) {
    Span lines = source.linesAt(span);
    if (source.text(lines).strip().length() > source.text(span).strip().length()) {
      return Edit.delete(span);
    }
    int next = source.lineOf(span.end()) + 1;
    if (next < source.lineCount()) {
      return Edit.delete(lines.to(Span.at(source.line(next).start())));
    }
    int previous = source.lineOf(span.start()) - 1;
    return Edit.delete(previous < 0 ? lines : lines.to(Span.at(source.line(previous).end())));
  }

  /** The text with another indentation for its further lines. The first has none. */
  public String reindented(Span span, String indent) {
    String old = source.indentAt(span.start());
    List<String> lines = new ArrayList<>();
    for (String line : source.text(span).lines().toList()) {
      boolean moves = !lines.isEmpty() && !line.isBlank() && line.startsWith(old);
      lines.add(moves ? indent + line.substring(old.length()) : line);
    }
    return String.join(source.lineEnd(), lines);
  }
}
