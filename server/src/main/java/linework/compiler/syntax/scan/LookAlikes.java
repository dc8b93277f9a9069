package linework.compiler.syntax.scan;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.LexicalErrors.LexicalError;
import org.jspecify.annotations.Nullable;

/** Characters that come with text pasted from a document, and look like those of the language. */
record LookAlikes(Source source, TokenTypes tokenTypes) {
  private static final String DOUBLE_QUOTES = "“”„«»";
  private static final String SINGLE_QUOTES = "‘’‚";
  private static final Pattern ESCAPE_OR_QUOTE = Pattern.compile("\\\\.|\"");
  private static final int LONGEST_QUOTE = 200;
  private static final String PASTED =
      "word processors, slides and web pages put such characters into text that you copy";

  @Nullable LexicalError at(int start) {
    char first = source.text().charAt(start);
    if (isBlank(first)) {
      return blank(start);
    }
    if (isCurlyQuote(first) || first == '\'') {
      return quoted(start);
    }
    if (first == '²' || first == '³') {
      return power(new Span(start, start + 1));
    }
    String sign = plain(first);
    String message = "`" + first + "` looks like `" + sign + "`, but is another character";
    // The dash of `−>` is half of one token.
    boolean isArrow = sign.equals("-") && source.text().startsWith(">", start + 1);
    String meant = isArrow && tokenTypes.typesIn("->").size() == 1 ? "->" : sign;
    Span span = new Span(start, start + 1 + meant.length() - sign.length());
    return readAs(meant, error(span, message, "Replace with `" + meant + "`", meant));
  }

  /**
   * The error for {@code ²} or {@code ³}. It has no fix, since removing the sign changes the value.
   */
  private LexicalError power(Span span) {
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX, span, "a power cannot be written as `" + source.text(span) + "`")
            .withHelp("multiply instead, as in `r * r`");
    return new LexicalError(span, Kind.INVALID, TokenTypes.NONE, "", error, false);
  }

  private static boolean isCurlyQuote(char c) {
    return DOUBLE_QUOTES.indexOf(c) >= 0 || SINGLE_QUOTES.indexOf(c) >= 0;
  }

  private static String plain(char c) {
    return switch (c) {
      case '−', '–', '—', '‐', '‑' -> "-";
      case '×', '∗', '·', '⋅' -> "*";
      case '÷', '∕', '⁄' -> "/";
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '≠' -> "!=";
      case '→' -> "->";
      case '←' -> "<-";
      default ->
          Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC).replaceAll("\\w", "");
    };
  }

  private static boolean isBlank(char c) {
    return c > 0x7f && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
  }

  private LexicalError blank(int start) {
    String text = source.text();
    StringBuilder spaces = new StringBuilder();
    int end = start;
    for (int i = start;
        i < text.length() && (isBlank(text.charAt(i)) || text.charAt(i) == ' ');
        i++) {
      spaces.append(Character.isSpaceChar(text.charAt(i)) ? " " : "");
      end = i + 1;
    }
    char first = text.charAt(start);
    String what =
        first == '\u00a0'
            ? "a no-break space"
            : Character.isSpaceChar(first) ? "a special space" : "an invisible character";
    String message =
        String.format(
            Locale.ROOT,
            "there is %s here (U+%04X), which a program cannot contain",
            what,
            (int) first);
    Span span = new Span(start, end);
    Diagnostic error =
        error(
            span,
            message,
            spaces.isEmpty() ? "Remove it" : "Replace with an ordinary space",
            spaces.toString());
    return new LexicalError(span, Kind.INVALID, TokenTypes.NONE, "", error, false);
  }

  private @Nullable LexicalError quoted(int start) {
    String text = source.text();
    char first = text.charAt(start);
    boolean single = DOUBLE_QUOTES.indexOf(first) < 0;
    String closers = single ? SINGLE_QUOTES + "'" : DOUBLE_QUOTES + '"';
    int lineEnd = Math.min(source.lineAt(start).end(), start + LONGEST_QUOTE);
    int close = start + 1;
    boolean sure = true;
    for (; close < lineEnd; close += text.charAt(close) == '\\' ? 2 : 1) {
      if (closers.indexOf(text.charAt(close)) >= 0) {
        // The quote in `it's` closes nothing.
        if (close + 1 == text.length() || !Character.isLetter(text.charAt(close + 1))) {
          break;
        }
        sure = false;
      }
    }
    if (close >= lineEnd || !tokenTypes.has("STRING")) {
      return null;
    }
    String quote = single && tokenTypes.has("QUOTED") ? "'" : "\"";
    String inside = text.substring(start + 1, close);
    String meant = quote + (quote.equals("'") ? inside : requoted(inside)) + quote;
    Span span = new Span(start, close + 1);
    String fix = "Use `" + quote + "`";
    Diagnostic error =
        first == '\''
            ? Diagnostic.of(Code.SYNTAX, span, "a string stands between double quotes")
                .withSureFix(fix, new Edit(span, meant))
            : error(
                span,
                "these are curly quotes, and a program needs straight ones: `" + quote + "`",
                fix,
                meant);
    return readAs(meant, sure ? error : error.asGuess());
  }

  /** A string's text with the escapes that it needs between double quotes. */
  private static String requoted(String inside) {
    return ESCAPE_OR_QUOTE
        .matcher(inside)
        .replaceAll(
            found ->
                switch (found.group()) {
                  case "\\'" -> "'";
                  case "\"" -> "\\\\$0";
                  default -> "$0";
                });
  }

  private @Nullable LexicalError readAs(String meant, Diagnostic error) {
    List<Integer> types = tokenTypes.typesIn(meant);
    if (types.size() != 1 || tokenTypes.kind(types.get(0)) == Kind.INVALID) {
      return null;
    }
    Kind kind = tokenTypes.kind(types.get(0)) == Kind.STRING ? Kind.STRING : Kind.INVALID;
    return new LexicalError(error.span(), kind, types.get(0), meant, error, false);
  }

  private static Diagnostic error(Span span, String message, String fix, String meant) {
    return Diagnostic.of(Code.SYNTAX, span, message)
        .withHelp(PASTED)
        .withSureFix(fix, new Edit(span, meant));
  }
}
