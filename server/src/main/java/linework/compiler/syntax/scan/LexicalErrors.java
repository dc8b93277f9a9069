package linework.compiler.syntax.scan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Token.Kind;
import org.jspecify.annotations.Nullable;

/** The mistakes that lie within one token: in a comment, a string, a name or a stray character. */
final class LexicalErrors {
  /** Code that an unclosed string has probably run over, and a comment after it. */
  private static final Pattern OVERRUN = Pattern.compile("[)\\]};, ]*(?:\\s(?://|/\\*).*)?$");

  private static final int OVERRUN_REACH = 200;

  /** One character as a reader sees it. An emoji may have several code points. */
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Mn}\\p{Nd}_]++");

  /**
   * A gram's quoted symbols, over several lines. A comma, a brace, a weight, a comment or the end
   * of the line must follow the closing quote, or it may be the opening quote of the next rule.
   */
  private static final Pattern ROW =
      Pattern.compile("'(?:[\\w\\s]++|//.*+|/\\*(?s:.*?)\\*/)*+'(?=\\s*+[,}/:]|\\h*+\\R)");

  /**
   * Text that is no token of the language, and how to read it.
   *
   * @param kind what an editor colours it as
   * @param type the token that the parser gets in its place, or {@link TokenTypes#NONE}
   * @param meant that token's text
   * @param error null where only the parser can tell what is wrong
   * @param swallows whether it may have taken in code, as an unclosed string does
   */
  record LexicalError(
      Span span, Kind kind, int type, String meant, @Nullable Diagnostic error, boolean swallows) {}

  private final Source source;
  private final String text;
  private final TokenTypes tokenTypes;
  private final ForeignComments comments;
  private final LookAlikes lookAlikes;
  private final int unclosedString;
  private final int unclosedQuoted;
  private final int unclosedComment;

  LexicalErrors(Source source, TokenTypes tokenTypes) {
    this.lookAlikes = new LookAlikes(source, tokenTypes);
    this.source = source;
    this.text = source.text();
    this.tokenTypes = tokenTypes;
    this.comments = new ForeignComments(source, tokenTypes);
    this.unclosedString = tokenTypes.type("UNCLOSED_STRING");
    this.unclosedQuoted = tokenTypes.type("UNCLOSED_QUOTED");
    this.unclosedComment = tokenTypes.type("UNCLOSED_COMMENT");
  }

  /** The error that starts with this token, if there is one. */
  @Nullable LexicalError at(int type, Span span) {
    return switch (tokenTypes.kind(type)) {
      case NAME, KEYWORD ->
          span.end() < text.length()
                  && isForeignLetter(text.codePointAt(span.end()))
                  && Character.isLetter(text.charAt(span.start()))
              ? name(span.start())
              : null;
      case STRING ->
          type == unclosedString
              ? unclosed(span, "STRING")
              : type == unclosedQuoted ? row(span) : null;
      case COMMENT -> type == unclosedComment ? unclosedComment(span) : null;
      case OPERATOR -> comments.at(span.start());
      case INVALID -> stray(span.start());
      case NUMBER -> barePoint(type, span);
      case PUNCTUATION -> null;
    };
  }

  /** Whether a character is a sign of binary data. */
  static boolean isControl(char c) {
    return Character.isISOControl(c) || c == '\ufffd';
  }

  private LexicalError stray(int start) {
    LexicalError comment = comments.at(start);
    if (comment != null) {
      return comment;
    }
    LexicalError lookAlike = lookAlikes.at(start);
    if (lookAlike != null) {
      return lookAlike;
    }
    int first = text.codePointAt(start);
    if (first == '_' || Character.isLetter(first)) {
      return name(start);
    }
    Span span = run(GRAPHEME, start);
    return new LexicalError(
        span, Kind.INVALID, tokenTypes.type("STRAY"), source.text(span), null, false);
  }

  private Span run(Pattern pattern, int start) {
    Matcher run = pattern.matcher(text);
    return new Span(start, run.find(start) ? run.end() : start);
  }

  private static boolean isForeignLetter(int c) {
    return c > 0x7f
        && (Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK);
  }

  private LexicalError name(int start) {
    Span span = run(WORD, start);
    String name = source.text(span);
    Diagnostic error = BadNames.misspelt(span, name, tokenTypes);
    return new LexicalError(span, Kind.NAME, tokenTypes.type("NAME"), name, error, false);
  }

  /**
   * Reports {@code 5.} where a float needs digits after its point. The parser would join it to an
   * {@code x} on the next line, as {@code 5.x}.
   */
  private @Nullable LexicalError barePoint(int type, Span digits) {
    int end = digits.end() + 1;
    if (!text.startsWith(".", digits.end())
        || type != tokenTypes.type("INTEGER")
        || !tokenTypes.has("FLOAT")) {
      return null;
    }
    Span span = new Span(digits.start(), end);
    String meant = source.text(span) + "0";
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX, span, "a float needs a digit after its point")
            .withSureFix("Write `" + meant + "`", new Edit(span, meant));
    return new LexicalError(span, Kind.NUMBER, tokenTypes.type("FLOAT"), meant, error, false);
  }

  private LexicalError row(Span firstLine) {
    Matcher row = ROW.matcher(text).region(firstLine.start(), text.length());
    return row.lookingAt()
        ? new LexicalError(
            new Span(row.start(), row.end()),
            Kind.STRING,
            tokenTypes.type("QUOTED"),
            row.group(),
            null,
            false)
        : unclosed(firstLine, "QUOTED");
  }

  private LexicalError unclosed(Span span, String rule) {
    String written = source.text(span);
    String quote = written.substring(0, 1);
    Matcher overrun =
        OVERRUN
            .matcher(written)
            .region(Math.max(1, written.length() - OVERRUN_REACH), written.length());
    int end = overrun.find() ? overrun.start() : written.length();
    int twin = written.indexOf(quote.equals("'") ? '’' : '”');
    boolean curly = twin > 0;
    Span place =
        curly
            ? new Span(span.start() + twin, span.start() + twin + 1)
            : Span.at(span.start() + end);
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX, span, "the closing `" + quote + "` is missing")
            .withLabel("this quote is never closed")
            .withHelp(
                curly
                    ? "a curly quote does not close a straight one"
                    : quote.equals("'")
                        ? "single quotes come in pairs, around a row of symbols or a string of one line"
                        : "text in quotes must end on the line where it starts")
            .withFix("Add the closing `" + quote + "`", new Edit(place, quote));
    return new LexicalError(span, Kind.STRING, tokenTypes.type(rule), written, error, true);
  }

  private LexicalError unclosedComment(Span span) {
    int lineEnd = source.lineAt(span.start()).end();
    Diagnostic error =
        Diagnostic.of(
                Code.SYNTAX,
                new Span(span.start(), span.start() + 2),
                "this comment is never closed")
            .withLabel("it runs to the end of the file")
            .withHelp("end it with `*/`")
            .withFix("Close the comment at the end of its line", Edit.insert(lineEnd, " */"));
    return new LexicalError(span, Kind.COMMENT, TokenTypes.NONE, "", error, true);
  }
}
