package linework.features.cause;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Edit;
import linework.compiler.model.Model;

/**
 * Tells an edit that mends a program from one that only types in the target's text.
 *
 * @param written what the program writes as it stands
 * @param wanted what the target writes
 */
record FittedValues(Model model, String input, String written, String wanted) {
  private static final Pattern WORD_OR_DIGIT = Pattern.compile("\\p{L}+|\\d");
  private static final Pattern LATER_LINE = Pattern.compile("\\n\\h*\\S");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
  private static final Pattern SPACE = Pattern.compile("\\s");

  /** Whether the edit brings a new value. A number that is off by one is too common a slip. */
  boolean isDoubtful(Change change) {
    return switch (change.mistake()) {
      case STRING, PATTERN, INCOMPLETE_VALUE -> true;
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
    String old = model.source().text(edit.span());
    return switch (change.mistake()) {
      case STRING -> !isCompared(change) && typesInOutput(unescaped(old), unescaped(edit.text()));
      case INCOMPLETE_VALUE, MISSING_STEP ->
          wrongLines() == 1 && !edit.text().matches("(?s).* [12](\\.0)?[);]?\\s*");
      case NUMBER_TOO_SMALL -> wrongLines() == 1 && old.equals("0") && !isOffByOne(edit);
      default -> false;
    };
  }

  private boolean isCompared(Change change) {
    return model.tree().innermost(change.place()).parent().tokens().stream()
        .anyMatch(token -> token.is("==") || token.is("!="));
  }

  /** Whether a string gains output that the target most likely reads, works out or loops for. */
  private boolean typesInOutput(String old, String edited) {
    String shown = SPACE.matcher(old).replaceAll("");
    String shownNow = SPACE.matcher(edited).replaceAll("");
    boolean addsLine =
        shownNow.length() > shown.length()
            && LATER_LINE.matcher(edited).results().count()
                > LATER_LINE.matcher(old).results().count();
    boolean repeats =
        !shown.isEmpty()
            && shownNow.length() >= 3 * shown.length()
            && shownNow.replace(shown, "").isEmpty();
    return addsLine || repeats || (wanted.contains(edited.strip()) && addsData(old, edited));
  }

  /** Whether a string gains a digit, or a word of the input. */
  private boolean addsData(String old, String edited) {
    List<String> gained = new ArrayList<>(wordsAndDigits(edited));
    wordsAndDigits(old).forEach(gained::remove);
    return gained.stream().anyMatch(part -> Character.isDigit(part.codePointAt(0)))
        || wordsAndDigits(input).stream().anyMatch(gained::contains);
  }

  /** A word is given as its small letters, sorted, since a target may capitalize or reverse it. */
  private static List<String> wordsAndDigits(String text) {
    return WORD_OR_DIGIT
        .matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .map(word -> word.group().codePoints().sorted().toArray())
        .map(letters -> new String(letters, 0, letters.length))
        .toList();
  }

  private static String unescaped(String code) {
    return ESCAPE
        .matcher(code)
        .replaceAll(
            escape ->
                switch (escape.group(1)) {
                  case "n" -> "\n";
                  case "r" -> "\r";
                  case "t" -> "\t";
                  default -> "$1";
                });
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
    String old = model.source().text(edit.span());
    return Stream.of(old, edit.text()).allMatch(number -> number.matches("\\d{1,9}"))
        && Math.abs(Integer.parseInt(old) - Integer.parseInt(edit.text())) == 1;
  }
}
