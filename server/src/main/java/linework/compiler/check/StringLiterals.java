package linework.compiler.check;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.model.Token;

/** Reads the values of strings as they are written. */
public final class StringLiterals {
  private static final String LETTERS = "ntrabfv";
  private static final String CONTROLS = "\n\t\r\u0007\b\f\u000B";

  // Group 1 is what follows the backslash.
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.)");
  private static final Pattern C_ESCAPE =
      Pattern.compile("(?s)\\\\([0-7]{1,3}|x\\p{XDigit}{1,2}|.)");

  private StringLiterals() {}

  /** The text between the quotes, of which the second may have yet to be typed. */
  public static Span inside(Token string) {
    String text = string.text();
    boolean closed = text.length() > 1 && text.charAt(text.length() - 1) == text.charAt(0);
    int start = Math.min(string.span().start() + 1, string.span().end());
    return new Span(start, Math.max(start, string.span().end() - (closed ? 1 : 0)));
  }

  static String value(CheckContext check, Token string) {
    Span inside = inside(string);
    boolean likeC = check.dialect().escapes().contains("x");
    return (likeC ? C_ESCAPE : ESCAPE)
        .matcher(check.source().text(inside))
        .replaceAll(
            escape -> {
              Span span = new Span(inside.start() + escape.start(), inside.start() + escape.end());
              return Matcher.quoteReplacement(meaning(check, escape.group(1), span, likeC));
            });
  }

  private static String meaning(CheckContext check, String escape, Span span, boolean likeC) {
    char first = escape.charAt(0);
    if (likeC && first >= '0' && first <= '7') {
      return Character.toString(Integer.parseInt(escape, 8));
    } else if (first == 'x' && escape.length() > 1) {
      return Character.toString(Integer.parseInt(escape.substring(1), 16));
    } else if (first == 'x' || !check.dialect().escapes().contains(escape)) {
      check.report(unknownEscape(check, span, likeC));
      return escape;
    }
    return LETTERS.contains(escape)
        ? String.valueOf(CONTROLS.charAt(LETTERS.indexOf(escape)))
        : escape;
  }

  /**
   * A language with all of C's escapes also drops the backslash of any other, so there it is only a
   * warning.
   */
  private static Diagnostic unknownEscape(CheckContext check, Span span, boolean likeC) {
    String escape = check.source().text(span);
    String known =
        check
            .dialect()
            .escapes()
            .chars()
            .mapToObj(c -> "`\\" + (char) c + "`")
            .collect(Collectors.joining(" "));
    Diagnostic problem =
        likeC
            ? Diagnostic.of(
                    Code.UNKNOWN_ESCAPE,
                    span,
                    "`%s` is not an escape, so this is just `%s`"
                        .formatted(escape, escape.substring(1)))
                .withHelp("to keep the backslash, as a pattern needs, write `\\" + escape + "`")
            : Diagnostic.of(Code.SYNTAX, span, "`" + escape + "` means nothing in a string")
                .withHelp("the escapes are " + known);
    return problem.withFix("Double the backslash", Edit.insert(span.start(), "\\"));
  }
}
