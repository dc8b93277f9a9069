package linework.lang.parse;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import linework.lang.parse.Misprints.Misprint;
import linework.model.Token.Kind;
import linework.source.Code;
import linework.source.Diagnostic;
import linework.source.Edit;
import linework.source.Fix;
import linework.source.Source;
import linework.source.Span;
import org.jspecify.annotations.Nullable;

/** Characters that come with text pasted from a document, and look like those of the language. */
final class LookAlikes {
  private static final String DOUBLE_QUOTES = "“”„«»";
  private static final String SINGLE_QUOTES = "‘’‚";
  private static final int LONGEST_QUOTE = 200;
  private static final String PASTED =
      "word processors, slides and web pages put such characters into text that you copy";

  private LookAlikes() {}

  static @Nullable Misprint at(Source source, int start, Lexicon lexicon) {
    char first = source.text().charAt(start);
    if (isBlank(first)) {
      return blank(source, start);
    }
    if (isCurlyQuote(first) || first == '\'') {
      return quoted(source, start, lexicon);
    }
    String meant = plain(first);
    Span span = new Span(start, start + 1);
    String message = "`" + first + "` looks like `" + meant + "`, but is another character";
    return readAs(meant, error(span, message, "Replace with `" + meant + "`", meant), lexicon);
  }

  private static boolean isCurlyQuote(char c) {
    return DOUBLE_QUOTES.indexOf(c) >= 0 || SINGLE_QUOTES.indexOf(c) >= 0;
  }

  /** Pasted text has these by the dozen, so each of their errors gets one fix for them all. */
  static void offerToReplaceAll(List<Diagnostic> errors) {
    if (errors.size() < 2) {
      return;
    }
    List<Edit> edits =
        errors.stream()
            .filter(error -> error.help().equals(PASTED))
            .map(error -> error.fixes().get(0).edits().get(0))
            .toList();
    if (edits.size() > 1) {
      Fix all = new Fix("Replace all pasted characters in the file", edits);
      errors.replaceAll(
          e ->
              e.help().equals(PASTED)
                  ? new Diagnostic(
                      e.code(),
                      e.span(),
                      e.message(),
                      e.label(),
                      e.help(),
                      List.of(e.fixes().get(0), all),
                      e.related())
                  : e);
    }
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

  private static Misprint blank(Source source, int start) {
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
    return new Misprint(span, Kind.INVALID, Lexicon.NONE, "", error, false);
  }

  private static @Nullable Misprint quoted(Source source, int start, Lexicon lexicon) {
    String text = source.text();
    char first = text.charAt(start);
    boolean single = DOUBLE_QUOTES.indexOf(first) < 0;
    String closers = single ? SINGLE_QUOTES + "'" : DOUBLE_QUOTES + '"';
    int lineEnd = Math.min(source.line(source.lineOf(start)).end(), start + LONGEST_QUOTE);
    int close = start + 1;
    while (close < lineEnd && closers.indexOf(text.charAt(close)) < 0) {
      close++;
    }
    if (close >= lineEnd || !lexicon.has("STRING")) {
      return null;
    }
    String quote = single && lexicon.has("QUOTED") ? "'" : "\"";
    String meant = quote + text.substring(start + 1, close) + quote;
    Span span = new Span(start, close + 1);
    String fix = "Use `" + quote + "`";
    Diagnostic error =
        first == '\''
            ? Diagnostic.of(Code.SYNTAX, span, "a string stands between double quotes")
                .withFix(fix, new Edit(span, meant))
            : error(
                span,
                "these are curly quotes, and a program needs straight ones: `" + quote + "`",
                fix,
                meant);
    return readAs(meant, error, lexicon);
  }

  private static @Nullable Misprint readAs(String meant, Diagnostic error, Lexicon lexicon) {
    List<Integer> types = lexicon.typesIn(meant);
    if (types.size() != 1 || lexicon.kind(types.get(0)) == Kind.INVALID) {
      return null;
    }
    Kind kind = lexicon.kind(types.get(0)) == Kind.STRING ? Kind.STRING : Kind.INVALID;
    return new Misprint(error.span(), kind, types.get(0), meant, error, false);
  }

  private static Diagnostic error(Span span, String message, String fix, String meant) {
    return Diagnostic.of(Code.SYNTAX, span, message)
        .withHelp(PASTED)
        .withFix(fix, new Edit(span, meant));
  }
}
