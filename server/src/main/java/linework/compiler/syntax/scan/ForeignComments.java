package linework.compiler.syntax.scan;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  /** An operand that no further word follows. Group 1 is its name, or empty for a number. */
  private static final Pattern DIVISOR =
      Pattern.compile("[ (]*+(?:\\$?\\d[\\d.]*+)?+(\\w*+)(?! *\\w)");

  /** How many characters above a comment are searched for a name that it starts with. */
  private static final int NAME_REACH = 4000;

  private final Source source;
  private final String text;
  private final boolean hasLine;
  private final boolean hasBlock;

  ForeignComments(Source source, TokenTypes tokenTypes) {
    this.source = source;
    this.text = source.text();
    this.hasLine = tokenTypes.has("LINE_COMMENT");
    this.hasBlock = tokenTypes.has("BLOCK_COMMENT");
  }

  /** The foreign comment that starts where the lexer found an operator or a stray character. */
  @Nullable LexicalError at(int start) {
    if (text.startsWith("# ", start)) {
      return toLineEnd(start, "#");
    }
    // In `a //* half */ 2` a division sign stands before a true comment.
    if (!hasLine
        && text.startsWith("//", start)
        && !text.startsWith("//*", start)
        && !dividesByNumber(start)) {
      return toLineEnd(start, "//");
    }
    return !hasBlock && text.startsWith("/*", start) ? block(start) : null;
  }

  /** Whether this {@code //} is Python's division, as in {@code half = n // 2}. */
  private boolean dividesByNumber(int start) {
    return followsOperand(start)
        && text.substring(start + 2, lineEnd(start)).matches(" ?\\d+[ ),;\\]]*");
  }

  /** Whether the words after this {@code //} could be a divisor, as in {@code n // (parts + 1)}. */
  private boolean mayDivide(int start, String words) {
    Matcher divisor = DIVISOR.matcher(words);
    String above = text.substring(Math.max(0, start - NAME_REACH), start);
    return followsOperand(start)
        && divisor.lookingAt()
        && Pattern.compile("\\b" + divisor.group(1) + "\\b").matcher(above).find();
  }

  private boolean followsOperand(int start) {
    return text.substring(Math.max(0, start - 2), start).matches("(?s).?[\\w)] ?");
  }

  private LexicalError toLineEnd(int start, String mark) {
    Span span = new Span(start, lineEnd(start));
    String words = text.substring(start + mark.length(), span.end());
    String proper =
        hasLine ? "//" + words : "/* " + words.replace("/*", "").replace("*/", "").strip() + " */";
    return comment(span, mark, proper, !(mark.equals("//") && mayDivide(start, words)));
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
