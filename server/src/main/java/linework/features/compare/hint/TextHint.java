package linework.features.compare.hint;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import linework.base.source.Phrases;

/**
 * Says how an output first differs from its target.
 *
 * @param offset that of the output's first character that is wrong; -1 where it only lacks
 *     something
 */
public record TextHint(String sentence, int offset) {
  private static final int LONGEST_QUOTE = 60;

  /** A character, with the accents that are laid over it. */
  private static final Pattern ACCENTED = Pattern.compile("(?s).\\p{M}{0,3}");

  /**
   * The hint for two texts that differ.
   *
   * @param number that of the first line that differs, from 1
   */
  public static TextHint of(String written, String wanted, int number) {
    int same = 0;
    while (same < Math.min(written.length(), wanted.length())
        && written.charAt(same) == wanted.charAt(same)) {
      same++;
    }
    int start = written.lastIndexOf('\n', same - 1) + 1;
    String is = lineAt(written, start);
    String should = lineAt(wanted, start);
    String line = "Line " + number + " of the output ";
    if (start == written.length()) {
      return new TextHint(line + "is missing; it should be " + quoted(should, 0) + ".", -1);
    }
    if (start == wanted.length()) {
      return new TextHint(line + "is " + quoted(is, 0) + ", but the target ends before it.", same);
    }
    if (is.equals(should)) {
      return same < written.length()
          ? new TextHint(line + "should not end in a line break.", same)
          : new TextHint(line + "should end in a line break.", -1);
    }
    int at = characterStart(is, same - start);
    String differs = line + "is " + quoted(is, at) + ", but should be " + quoted(should, at) + ".";
    boolean isEarly = isNextLine(is, wanted, start + should.length());
    boolean isLate = isNextLine(should, written, start + is.length());
    // Where lines repeat, as "yes" and "no" do, the next line may fit by chance.
    long surplus = isEarly || isLate ? written.lines().count() - wanted.lines().count() : 0;
    if (isEarly && isLate && surplus == 0) {
      return new TextHint(differs + " It has changed places with the next line.", start);
    } else if (isEarly && surplus < 0) {
      return new TextHint(differs + " That comes next in the target, so a line is left out.", -1);
    } else if (isLate && surplus > 0) {
      return new TextHint(differs + " The right line comes next, so this one is extra.", start);
    }
    return new TextHint(differs + how(is, should, at), Math.min(same, written.length() - 1));
  }

  /** Whether a line that is not blank follows the one that ends at an offset. */
  private static boolean isNextLine(String line, String text, int end) {
    return !line.isBlank() && end + 1 < text.length() && lineAt(text, end + 1).equals(line);
  }

  private static String how(String is, String should, int at) {
    if (isHardToSee(is, at) || isHardToSee(should, at)) {
      return naming(is, should, at);
    } else if (is.equalsIgnoreCase(should)) {
      return " Only capital and small letters differ.";
    }
    return is.replace(" ", "").equals(should.replace(" ", "")) ? " Only the spaces differ." : "";
  }

  private static String lineAt(String text, int start) {
    int feed = text.indexOf('\n', start);
    return text.substring(start, feed < 0 ? text.length() : feed);
  }

  /** The part of a line around an offset, with tabs and returns spelt as in a string. */
  private static String quoted(String line, int offset) {
    int from =
        line.length() <= LONGEST_QUOTE
            ? 0
            : characterStart(line, Math.max(0, offset - LONGEST_QUOTE / 2));
    int to = characterStart(line, Math.min(line.length(), from + LONGEST_QUOTE));
    String part = line.substring(from, to).replace("\t", "\\t").replace("\r", "\\r");
    return "\"" + (from > 0 ? "…" : "") + part + (to < line.length() ? "…" : "") + "\"";
  }

  /** The offset, or the one before it if it would split a surrogate pair. */
  private static int characterStart(String line, int offset) {
    return offset < line.length() && Character.isLowSurrogate(line.charAt(offset))
        ? offset - 1
        : offset;
  }

  /** Outside printable ASCII, a character may be blank or look like another. */
  private static boolean isHardToSee(String line, int offset) {
    return characterAt(line, offset).chars().anyMatch(c -> c < ' ' || c > '~')
        || (offset < line.length() && offset >= line.stripTrailing().length());
  }

  private static String naming(String is, String should, int offset) {
    return " At column "
        + (is.codePointCount(0, offset) + 1)
        + " it has "
        + named(characterAt(is, offset))
        + ", where the target has "
        + named(characterAt(should, offset))
        + ".";
  }

  private static String characterAt(String line, int offset) {
    Matcher character = ACCENTED.matcher(line);
    return character.find(offset) ? character.group() : "";
  }

  private static String named(String character) {
    return character.isEmpty()
        ? "nothing more"
        : character.codePoints().mapToObj(Phrases::character).collect(Collectors.joining(" with "));
  }
}
