package linework.compiler.syntax.scan;

import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.LexicalErrors.LexicalError;
import org.jspecify.annotations.Nullable;

/** Comments in a style that the language lacks. They are read as comments, and reported. */
final class ForeignComments {
  private final Source source;
  private final String text;
  private final FloorDivision division;
  private final int slash;
  private final boolean hasLine;
  private final boolean hasBlock;

  ForeignComments(Source source, TokenTypes tokenTypes) {
    this.source = source;
    this.text = source.text();
    this.division = new FloorDivision(source);
    this.slash = tokenTypes.type("/");
    this.hasLine = tokenTypes.has("LINE_COMMENT");
    this.hasBlock = tokenTypes.has("BLOCK_COMMENT");
  }

  /** The foreign comment that starts where the lexer found an operator or a stray character. */
  @Nullable LexicalError at(int start) {
    if (text.startsWith("# ", start)) {
      return toLineEnd(start, "#");
    }
    // In `a //* half */ 2` a division sign stands before a true comment.
    if (!hasLine && text.startsWith("//", start) && !text.startsWith("//*", start)) {
      Diagnostic error = FloorDivision.error(start);
      return division.divides(start)
          ? new LexicalError(error.span(), Kind.OPERATOR, slash, "/", error, false)
          : toLineEnd(start, "//");
    }
    return !hasBlock && text.startsWith("/*", start) ? block(start) : null;
  }

  private LexicalError toLineEnd(int start, String mark) {
    Span span = new Span(start, lineEnd(start));
    String words = text.substring(start + mark.length(), span.end());
    String proper =
        hasLine ? "//" + words : "/* " + words.replace("/*", "").replace("*/", "").strip() + " */";
    return comment(span, mark, proper, !division.mayBeCode(start));
  }

  private LexicalError block(int start) {
    int close = text.indexOf("*/", start + 2);
    Span span = new Span(start, close < 0 ? text.length() : close + 2);
    String words = text.substring(start + 2, close < 0 ? text.length() : close).stripTrailing();
    String proper = "//" + words.replaceAll("(\\r\\n|\\r|\\n)([ \\t]*)(?:\\* ?)?", "$1$2// ");
    int next = span.end();
    while (text.startsWith(" ", next)) {
      next++;
    }
    boolean codeFollows = next < lineEnd(next) && !text.startsWith("//", next);
    return comment(span, "/*", codeFollows ? proper + source.lineEnd() : proper, /* sure= */ true);
  }

  private LexicalError comment(Span span, String mark, String proper, boolean sure) {
    String style = hasLine ? "`//`" : "`/* … */`";
    Diagnostic error =
        Diagnostic.of(
                Code.SYNTAX,
                new Span(span.start(), span.start() + mark.length()),
                "`" + mark + "` does not start a comment in this language")
            .withHelp(
                hasLine
                    ? "a comment starts with `//` and runs to the end of its line"
                    : "a comment stands between `/*` and `*/`")
            .withFixes(
                List.of(
                    new Fix(
                        "Change to a " + style + " comment",
                        List.of(new Edit(span, proper)),
                        sure)));
    return new LexicalError(
        span, Kind.COMMENT, TokenTypes.NONE, "", error, span.end() == text.length());
  }

  private int lineEnd(int offset) {
    return source.lineAt(offset).end();
  }
}
