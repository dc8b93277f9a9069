package linework.compiler.check;

import java.util.HexFormat;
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
    String text = check.source().text(inside);
    String escapes = check.dialect().escapes();
    boolean numeric = escapes.contains("x");
    StringBuilder value = new StringBuilder();
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i++);
      if (c != '\\' || i == text.length()) {
        value.append(c);
        continue;
      }
      char next = text.charAt(i);
      int octal = numeric ? digits(text, i, 8, 3) : 0;
      int hex = numeric && next == 'x' ? digits(text, i + 1, 16, 2) : 0;
      if (octal > 0) {
        value.append((char) Integer.parseInt(text, i, i + octal, 8));
        i += octal;
      } else if (hex > 0) {
        value.append((char) Integer.parseInt(text, i + 1, i + 1 + hex, 16));
        i += 1 + hex;
      } else if (next != 'x' && escapes.indexOf(next) >= 0) {
        value.append(LETTERS.indexOf(next) >= 0 ? CONTROLS.charAt(LETTERS.indexOf(next)) : next);
        i++;
      } else {
        int at = inside.start() + i - 1;
        check.report(
            unknownEscape(
                check, new Span(at, at + 1 + Character.charCount(text.codePointAt(i))), numeric));
      }
    }
    return value.toString();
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

  private static int digits(String text, int from, int radix, int most) {
    int count = 0;
    while (count < most
        && from + count < text.length()
        && HexFormat.isHexDigit(text.charAt(from + count))
        && HexFormat.fromHexDigit(text.charAt(from + count)) < radix) {
      count++;
    }
    return count;
  }
}
