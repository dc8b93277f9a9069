package linework.features.cause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.EditDistance;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Walk;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;

/**
 * Tells an edit that mends a program from one that only types in the target's text.
 *
 * @param written what the program writes as it stands
 * @param wanted what the target writes
 * @param isOnlyCase whether no further case would show up a value that fits only this one
 */
record FittedValues(
    Analysis program, String input, String written, String wanted, boolean isOnlyCase) {
  private static final Pattern WORD_OR_DIGIT = Pattern.compile("\\p{L}+|\\d");
  private static final Pattern LATER_LINE = Pattern.compile("\\n\\h*\\S");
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
   * Whether the edit spells out what the program should have chosen or worked out, as {@code "max
   * 3"} does before a 0, or {@code sum + 55}. Some number mends any one line, so that proves
   * nothing.
   */
  boolean isFaked(Change change, Analysis edited) {
    Edit edit = change.edits().get(0);
    String old = program.model().source().text(edit.span());
    boolean fitsOneLine = isOnlyCase && wrongLines() == 1;
    return Branches.areLevelled(program.model(), change)
        || switch (change.mistake()) {
          case STRING -> isFakedString(program.model().tree().innermost(change.place()), edited);
          case INCOMPLETE_VALUE, MISSING_STEP ->
              fitsOneLine && !edit.text().matches("(?s).* [12](\\.0)?[);]?\\s*");
          case NUMBER_TOO_SMALL -> fitsOneLine && old.equals("0") && !isOffByOne(edit);
          default -> false;
        };
  }

  private boolean isFakedString(Node string, Analysis edited) {
    Map<Node, String> others = stringsOf(program);
    String old = others.remove(string);
    String now = stringsOf(edited).get(edited.model().tree().innermost(firstCharacterOf(string)));
    return old != null
        && now != null
        && (typesInAChoice(string, old, now, others) || (isOnlyCase && typesInOutput(old, now)));
  }

  private static Span firstCharacterOf(Node node) {
    return new Span(node.span().start(), node.span().start() + 1);
  }

  /** The values of the strings that a program may write, which are all that it does not compare. */
  private static Map<Node, String> stringsOf(Analysis text) {
    Map<Node, String> strings = new HashMap<>();
    for (Expr.Constant constant :
        Walk.all(Objects.requireNonNull(text.program()), Expr.Constant.class)) {
      Node node = text.model().tree().innermost(constant.span());
      boolean isCompared =
          node.parent().tokens().stream().anyMatch(token -> token.is("==") || token.is("!="));
      if (node.is(NodeKind.STRING) && !isCompared && constant.value() instanceof String value) {
        strings.put(node, value);
      }
    }
    return strings;
  }

  /**
   * Whether a string gets other words, where a wrong condition is as likely: it says "no" as
   * another string does, or gains a branch's "not", or is a branch's own and mends only one line.
   */
  private boolean typesInAChoice(Node string, String old, String edited, Map<Node, String> others) {
    if (isRespelt(lettersOf(old), lettersOf(edited))) {
      return false;
    }
    List<String> gained = gained(old, edited);
    for (Map.Entry<Node, String> other : others.entrySet()) {
      boolean isCopy =
          !lettersOf(edited).isEmpty() && lettersOf(edited).equals(lettersOf(other.getValue()));
      boolean isBorrowed =
          !gained.isEmpty()
              && Branches.hold(other.getKey())
              && wordsAndDigits(other.getValue()).containsAll(gained);
      if (isCopy || isBorrowed) {
        return true;
      }
    }
    return isOnlyCase && wrongLines() <= 1 && Branches.hold(string);
  }

  /** One letter is a slip of the finger, unless the word is as short as a grade. */
  private static boolean isRespelt(String old, String edited) {
    int slips = Math.max(old.length(), edited.length()) > 2 ? 1 : 0;
    return Math.abs(old.length() - edited.length()) <= slips
        && EditDistance.between(old, edited) <= slips;
  }

  private static String lettersOf(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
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
    List<String> gained = gained(old, edited);
    return gained.stream().anyMatch(part -> Character.isDigit(part.codePointAt(0)))
        || wordsAndDigits(input).stream().anyMatch(gained::contains);
  }

  private static List<String> gained(String old, String edited) {
    List<String> gained = new ArrayList<>(wordsAndDigits(edited));
    wordsAndDigits(old).forEach(gained::remove);
    return gained;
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

  /** How many lines differ; 0 if the two texts have different numbers of lines. */
  private long wrongLines() {
    List<String> own = written.lines().toList();
    List<String> due = wanted.lines().toList();
    return IntStream.range(0, own.size() == due.size() ? own.size() : 0)
        .filter(i -> !own.get(i).equals(due.get(i)))
        .count();
  }

  private boolean isOffByOne(Edit edit) {
    String old = program.model().source().text(edit.span());
    return Stream.of(old, edit.text()).allMatch(number -> number.matches("\\d{1,9}"))
        && Math.abs(Integer.parseInt(old) - Integer.parseInt(edit.text())) == 1;
  }
}
