package linework.base.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in a pattern, and the reading of what stands for a single character there. */
final class PatternReader {
  /** What {@link #peek} gives at the end. */
  static final int END = -1;

  private final String pattern;
  int at;

  /** Whether this is between {@code \Q} and {@code \E}, where all text is plain. */
  boolean quoting;

  PatternReader(String pattern) {
    this.pattern = pattern;
  }

  int peek() {
    return at < pattern.length() ? pattern.codePointAt(at) : END;
  }

  int next() {
    int c = peek();
    at += c == END ? 0 : Character.charCount(c);
    return c;
  }

  boolean sees(String text) {
    return pattern.startsWith(text, at);
  }

  /** Whether the next character is one of these. */
  boolean seesAny(String characters) {
    return peek() != END && characters.indexOf(peek()) >= 0;
  }

  boolean take(String text) {
    boolean seen = sees(text);
    at += seen ? text.length() : 0;
    return seen;
  }

  /** The match of {@code form} that starts here, if there is one. It is not passed. */
  @Nullable String ahead(Pattern form) {
    Matcher matcher = form.matcher(pattern).region(at, pattern.length());
    return matcher.lookingAt() ? matcher.group() : null;
  }

  String since(int start) {
    return pattern.substring(start, at);
  }

  /** The text before the closer, which is passed too. */
  String until(String closer, String opener) {
    int end = pattern.indexOf(closer, at);
    if (end < 0) {
      throw neverClosed(opener);
    }
    String text = pattern.substring(at, end);
    at = end + closer.length();
    return text;
  }

  static BadPatternException neverClosed(String opener) {
    return new BadPatternException("a `" + opener + "` is never closed");
  }

  /** Passes a {@code \Q} or {@code \E}, if one is next. */
  boolean takeQuoteMark() {
    if (take("\\E")) {
      quoting = false;
      return true;
    }
    if (!quoting && take("\\Q")) {
      quoting = true;
      return true;
    }
    return false;
  }

  /** A number of at most so many digits, or −1 if there is none. It stops growing at 2^24. */
  int number(int radix, int mostDigits) {
    int value = -1;
    for (int i = 0; i < mostDigits && peek() < 0x80 && Character.digit(peek(), radix) >= 0; i++) {
      value = Math.min(Math.max(value, 0) * radix + Character.digit(next(), radix), 1 << 24);
    }
    return value;
  }

  int decimal() {
    return number(10, Integer.MAX_VALUE);
  }

  /** The character of an escape whose backslash has been passed. */
  int escapedCharacter() {
    if (seesAny("01234567")) {
      return number(8, 3);
    }
    int c = next();
    return switch (c) {
      case END -> throw new BadPatternException("it ends in a backslash, with nothing to escape");
      case 'a' -> 7;
      case 'e' -> 27;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'c' -> control();
      case 'o' -> braced("{", 8, "\\o");
      case 'x' -> sees("{") ? braced("{", 16, "\\x") : Math.max(0, number(16, 2));
      default -> {
        if (c == 'N' && sees("{U+")) {
          yield braced("{U+", 16, "\\N");
        }
        if (c < 0x80 && Character.isLetter(c)) {
          throw new BadPatternException("`\\" + (char) c + "` has no meaning here");
        }
        yield c;
      }
    };
  }

  private int control() {
    int c = next();
    if (c < ' ' || c > '~') {
      throw new BadPatternException("`\\c` needs a letter after it");
    }
    return Character.toUpperCase(c) ^ 0x40;
  }

  private int braced(String opener, int radix, String escape) {
    int code = take(opener) ? number(radix, Integer.MAX_VALUE) : -1;
    if (code < 0 || !take("}")) {
      throw new BadPatternException("`" + escape + "` needs a number in braces after it");
    }
    if (code > Character.MAX_CODE_POINT
        || (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE)) {
      throw new BadPatternException(
          "the number after `" + escape + "` is not that of any character");
    }
    return code;
  }
}
