package linework.compiler.syntax.habits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import linework.base.source.Code;
import linework.base.source.Proviso;
import linework.base.source.Resources;
import org.jspecify.annotations.Nullable;

/**
 * One language's habits and foreign words, read from {@code curve.habits} and {@code curve.words},
 * say, and then from {@code shared.habits} and {@code shared.words}.
 *
 * <p>A {@code .habits} file has a paragraph for each habit:
 *
 * <pre>
 * match   «NAME ++» END          a {@link TokenPattern}
 * in      frac firefly3d         in the shared file: the languages, if not all
 * on      unknown-name           the errors that it explains, if not `syntax`
 * says    there is no `++`       the message
 * help    write `NAME = NAME + 1`
 * fix     NAME = NAME + 1        replaces «…»; ⏎ is a new line, and (remove) is nothing
 * title   Write it out           of the fix, if its text would make a poor one
 * needs   statement              a {@link Proviso}, which the fixed program must meet
 * guess   /                      the fix is only likely, so Fix All leaves it: always, or where
 *                                this regular expression is found in the line's tokens, which
 *                                are joined by spaces, with «…» around the marked ones
 * once                           one error for all that the file has, and not for each line
 * before  …a++;                  the habit's test; … starts the body of `main`
 * after   …a = a + 1;
 * </pre>
 *
 * <p>A line {@code @name text} defines a phrase that any later line may use, and {@code missing ;
 * text} gives the help for a missing token. A {@code .words} file has a row for each {@link Word}:
 * its spellings ¦ what replaces it, if that is sure ¦ the advice.
 */
public final class HabitTable {
  /**
   * A word of other languages.
   *
   * @param isCall whether it is written {@code left()}, and so says nothing about a variable
   * @param meant this language's word for the very same thing, or empty
   */
  public record Word(String spelling, boolean isCall, String meant, String advice) {}

  private static final Map<String, HabitTable> TABLES = new ConcurrentHashMap<>();
  private static final Pattern PHRASE = Pattern.compile("(?<!@)@[a-zA-Z]+");

  private final String language;
  private final Map<String, String> phrases = new HashMap<>();
  private final Map<String, String> advice = new HashMap<>();
  private final Map<String, List<String>> lists = new ConcurrentHashMap<>();
  private final List<Habit> habits = new ArrayList<>();
  private final Map<String, Word> words = new HashMap<>();

  private HabitTable(String language) {
    this.language = language;
    for (String file : List.of(language, "shared")) {
      readHabits(lines(file + ".habits"));
      readWords(lines(file + ".words"));
    }
  }

  /** The table of the language with this id. It is read at the first call. */
  public static HabitTable of(String language) {
    return TABLES.computeIfAbsent(language, HabitTable::new);
  }

  public List<Habit> habits() {
    return habits;
  }

  public List<Word> words() {
    return List.copyOf(words.values());
  }

  /** For a token, the help to give when it is missing. */
  public Map<String, String> advice() {
    return advice;
  }

  /** The words of a phrase such as {@code @foreignClauses}, which tell how other code is built. */
  public List<String> foreign(String kind) {
    return lists.computeIfAbsent(kind, unused -> List.of(expand("@foreign" + kind).split(" ", -1)));
  }

  /** The types to try for a parameter that has none, the likeliest first. */
  public List<String> parameterTypes() {
    String types = phrases.get("@parameterTypes");
    return types == null ? List.of() : List.of(types.split(" ", -1));
  }

  /** Scraps of code that parsing may read in place of a habit with no fix, the likeliest first. */
  public List<String> standIns() {
    return List.of(expand("@standIns").split("¦", -1));
  }

  /** The row for a name or a string. {@code penUp}, {@code pen_up} and {@code PENUP} are one. */
  @Nullable Word word(String written) {
    return words.get(key(written));
  }

  private static String key(String word) {
    return word.replace("_", "").replace("\"", "").toLowerCase(Locale.ROOT);
  }

  private void readHabits(List<String> lines) {
    Map<String, String> fields = new HashMap<>();
    for (String line : lines) {
      String field = firstWord(line);
      String text = line.substring(field.length()).strip();
      if (field.startsWith("@")) {
        phrases.put(field, expand(text));
      } else if (field.equals("missing")) {
        advice.put(firstWord(text), expand(text.substring(firstWord(text).length()).strip()));
      } else if (!line.isEmpty()) {
        fields.put(field, text);
      }
      if (field.equals("after")) {
        if (List.of(fields.getOrDefault("in", language).split(" ", -1)).contains(language)) {
          habits.add(habit(fields));
        }
        fields.clear();
      }
    }
  }

  private Habit habit(Map<String, String> fields) {
    fields.replaceAll((field, text) -> expand(text));
    String fix = fields.get("fix");
    String guess = fields.get("guess");
    return new Habit(
        new TokenPattern(Objects.requireNonNull(fields.get("match"))),
        Stream.of(fields.getOrDefault("on", "syntax").split(" ", -1))
            .map(id -> Code.valueOf(constant(id)))
            .collect(Collectors.toSet()),
        fields.getOrDefault("says", ""),
        fields.getOrDefault("help", ""),
        "(remove)".equals(fix) ? "" : fix,
        fields.getOrDefault("title", ""),
        guess == null ? null : Pattern.compile(guess),
        Proviso.valueOf(constant(fields.getOrDefault("needs", "none"))),
        fields.containsKey("once"),
        Objects.requireNonNull(fields.get("before")),
        Objects.requireNonNull(fields.get("after")));
  }

  /** The name of an enum's constant, such as {@code UNKNOWN_NAME} for {@code unknown-name}. */
  private static String constant(String words) {
    return words.toUpperCase(Locale.ROOT).replaceAll("[ -]", "_");
  }

  private void readWords(List<String> lines) {
    for (String line : lines) {
      if (line.isEmpty()) {
        continue;
      }
      String[] cells = expand(line).split("¦", -1);
      for (String written : cells[0].strip().split(" ", -1)) {
        String spelling = written.replace("()", "");
        words.putIfAbsent(
            key(spelling),
            new Word(spelling, written.endsWith("()"), cells[1].strip(), cells[2].strip()));
      }
    }
  }

  private String expand(String text) {
    return PHRASE
        .matcher(text)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    Objects.requireNonNull(phrases.get(name.group()), name.group())));
  }

  private static String firstWord(String line) {
    return line.split(" ", 2)[0];
  }

  /** The lines of a resource, without its comments. */
  private static List<String> lines(String resource) {
    return Resources.text(HabitTable.class, resource)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }
}
