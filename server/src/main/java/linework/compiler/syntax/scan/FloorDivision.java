package linework.compiler.syntax.scan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;

/** Tells Python's division, as in {@code half = n // 2}, from a comment. */
public record FloorDivision(Source source) {
  /** An operand that no further word follows. Group 1 is its name, or empty for a number. */
  private static final Pattern DIVISOR =
      Pattern.compile("=?[\\s(^-]*+(?=[\\w$])(?:\\$?\\d[\\d.]*+)?+(\\w*+)(?! *\\w)");

  /** A number that an operator, a closing bracket or the end of the line follows. */
  private static final Pattern NUMBER = Pattern.compile("=? ?\\d[\\d.]*+ *(?:[-+*/<>=),;\\]]|$)");

  /** The end of a line of code, or a closing bracket that has no opening one. */
  private static final Pattern CODE_END =
      Pattern.compile("[;{}]\\s*+(?:$|//|/\\*|#)|^[^(\\[]*[)\\]]");

  /** A call or a move with a number for a note: {@code print(n) // 7}. */
  private static final Pattern NOTED_CALL = Pattern.compile("[^=<]*[)\\]] *+//[\\d. ]*");

  /** How many characters above a comment are searched for a name that it starts with. */
  private static final int NAME_REACH = 4000;

  /** The error for the {@code //} at the offset. */
  static Diagnostic error(int start) {
    Span span = new Span(start, start + 2);
    return Diagnostic.of(Code.SYNTAX, span, "there is no `//` for division in this language")
        .withHelp("`/` already drops the fraction when it divides two whole numbers")
        .withFix("Replace with `/`", new Edit(span, "/"));
  }

  /**
   * A syntax error, in the light of a comment right after it. Where that may hold the rest of the
   * statement, no fix is sure, and where it plainly divides, the {@code //} is what is wrong.
   */
  public Diagnostic explain(Diagnostic error) {
    int next = error.span().end();
    while (source.text().startsWith(" ", next) || source.text().startsWith("\t", next)) {
      next++;
    }
    if (divides(next)) {
      return error(next);
    }
    return mayBeCode(next) ? error.asGuess() : error;
  }

  /** Whether a {@code //} that is plainly a division stands at the offset. */
  boolean divides(int start) {
    return source.text().startsWith("//", start)
        && mayBeCode(start)
        && (CODE_END.matcher(words(start)).find() || NUMBER.matcher(words(start)).lookingAt())
        && !NOTED_CALL.matcher(source.text(source.lineAt(start))).matches();
  }

  /** Whether a comment starts at the offset that could be more code, as in {@code n // parts}. */
  boolean mayBeCode(int start) {
    String text = source.text();
    boolean slashes = text.startsWith("//", start);
    if (!slashes && !text.startsWith("# ", start)) {
      return false;
    }
    String above = text.substring(Math.max(0, start - NAME_REACH), start);
    String before = source.text(new Span(source.lineAt(start).start(), start)).stripTrailing();
    Matcher divisor = DIVISOR.matcher(words(start));
    if (!before.matches(".*[\\w)\\]]") || !divisor.lookingAt()) {
      return false;
    }
    boolean isOperand =
        words(start).startsWith("(", divisor.end())
            || Pattern.compile("\\b" + divisor.group(1) + "\\b")
                .matcher(above.replaceAll("/[/*].*", ""))
                .find();
    return CODE_END.matcher(words(start)).find() || (slashes && isOperand);
  }

  private String words(int start) {
    return source.text(new Span(start + 2, source.lineAt(start).end()));
  }
}
