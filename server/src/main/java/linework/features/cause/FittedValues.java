package linework.features.cause;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Edit;
import linework.base.source.Source;

/**
 * Tells an edit that mends a program from one that only types in the target's text.
 *
 * @param written what the program writes as it stands
 * @param wanted what the target writes
 */
record FittedValues(Source source, String input, String written, String wanted) {
  private static final Pattern WORD_OR_DIGIT = Pattern.compile("\\p{L}+|\\d");
  private static final Pattern ESCAPE = Pattern.compile("\\\\.");

  /** Whether the edit brings a new value. A number that is off by one is too common a slip. */
  boolean isDoubtful(Change change) {
    return switch (change.mistake()) {
      case STRING, INCOMPLETE_VALUE -> true;
      case NUMBER_TOO_LARGE, NUMBER_TOO_SMALL -> !isOffByOne(change.edits().get(0));
      default -> false;
    };
  }

  /**
   * Whether the edit spells out what the program should have worked out, as {@code "max 3"} does
   * before a 0, or {@code sum + 55}. Some number mends any one line, so that proves nothing.
   */
  boolean isFaked(Change change) {
    Edit edit = change.edits().get(0);
    String old = source.text(edit.span());
    return switch (change.mistake()) {
      case STRING -> addsData(old, edit.text());
      case INCOMPLETE_VALUE, MISSING_STEP ->
          wrongLines() == 1 && !edit.text().matches("(?s).* [12](\\.0)?[);]?\\s*");
      case NUMBER_TOO_SMALL -> wrongLines() == 1 && old.equals("0") && !isOffByOne(edit);
      default -> false;
    };
  }

  /** Whether a string gains a digit or a word of the input, which the target writes. */
  private boolean addsData(String old, String edited) {
    List<String> before = wordsAndDigits(old);
    List<String> after = wordsAndDigits(edited);
    List<String> read = wordsAndDigits(input);
    boolean isWritten = wanted.contains(ESCAPE.matcher(edited).replaceAll("").strip());
    return isWritten
        && after.size() > before.size()
        && after.stream()
            .filter(part -> !before.contains(part))
            .anyMatch(part -> Character.isDigit(part.charAt(0)) || read.contains(part));
  }

  private static List<String> wordsAndDigits(String text) {
    String plain = ESCAPE.matcher(text).replaceAll(" ");
    return WORD_OR_DIGIT.matcher(plain).results().map(MatchResult::group).toList();
  }

  /** How many lines differ; 0 if the two texts have different numbers of lines. */
  private long wrongLines() {
    List<String> own = written.lines().toList();
    List<String> due = wanted.lines().toList();
    return IntStream.range(0, own.size() == due.size() ? own.size() : 0)
        .filter(i -> !own.get(i).equals(due.get(i)))
        .count();
  }

  private boolean isOffByOne(Edit edit) {
    String old = source.text(edit.span());
    return Stream.of(old, edit.text()).allMatch(number -> number.matches("\\d{1,9}"))
        && Math.abs(Integer.parseInt(old) - Integer.parseInt(edit.text())) == 1;
  }
}
