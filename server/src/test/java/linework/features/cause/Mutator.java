package linework.features.cause;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Makes one mistake in a program, as a learner might. It works on the text with patterns, and
 * shares nothing with the search, so it may also make mistakes that the search has no edit for.
 */
final class Mutator {
  private static final String NUMBER = "(?<![\\w$.])\\d+(\\.\\d+)?";
  private static final String TERM = "(?:[^(),;\\[\\]\\n]|\\([^()\\n]*\\))+";
  private static final String SIMPLE_LINE = "(?m)^ *[\\w$(-][^{}\\n]*[^{},\\n]\\n";
  private static final Pattern COMMENT =
      Pattern.compile("\"(?:\\\\.|[^\"\\n])*\"|(//.*|/\\*(?s:.*?)\\*/)");
  private static final Pattern STRING = Pattern.compile("\"(?:\\\\.|[^\"\\n])*\"");

  private static final List<List<String>> CONFUSED =
      List.of(
          List.of("on", "off"),
          List.of("sin", "cos"),
          List.of("lturn", "rturn"),
          List.of("move", "jump"),
          List.of("push", "pop"),
          List.of("true", "false"),
          List.of("getX", "getY"),
          List.of("left", "right", "up", "down"));

  /**
   * A program with a mistake.
   *
   * @param firstLine with {@code lastLine}, the lines of this text that changed, from 1
   */
  record Mutant(String kind, String text, int firstLine, int lastLine) {}

  private final String text;

  /** The text with its comments blanked, and then with what its strings hold too. */
  private final String uncommented;

  private final String code;
  private final Random random;
  private final Map<String, Supplier<Optional<String>>> kinds = new LinkedHashMap<>();

  Mutator(String text, long seed) {
    this.text = text;
    this.uncommented =
        COMMENT
            .matcher(text)
            .replaceAll(m -> m.group(1) == null ? "$0" : m.group().replaceAll("[^\\n]", " "));
    this.code =
        STRING
            .matcher(uncommented)
            .replaceAll(m -> "\"" + "…".repeat(m.group().length() - 2) + "\"");
    this.random = new Random(seed);
    kinds.put("number", () -> change(code, NUMBER, m -> otherNumber(m.group())));
    kinds.put(
        "off by one",
        () ->
            change(
                code,
                "(?<![\\w$.])\\d++(?!\\.)",
                m -> "" + (Long.parseLong(m.group()) + pick(1, -1))));
    kinds.put("operator", () -> change(code, "(?<= )[-+*/%](?= )", m -> pick("+", "-", "*", "/")));
    kinds.put(
        "comparison",
        () ->
            change(code, "(?<= )([<>]=?|[=!]=)(?= )", m -> pick("<", "<=", ">", ">=", "==", "!=")));
    kinds.put(
        "logic",
        () ->
            change(
                code,
                "&&?|\\|\\|?|!(?=[\\w(])|\\+\\+",
                m ->
                    m.group()
                        .replace("!", "")
                        .replace('|', '§')
                        .replace('&', '|')
                        .replace('§', '&')
                        .replace('+', '-')));
    kinds.put(
        "sign",
        () -> change(code, "(?<=[(\\[]|[,=] )(-?)(?=[\\w$])", m -> m.group().isEmpty() ? "-" : ""));
    kinds.put("word", this::confusedWord);
    kinds.put("name", this::otherName);
    kinds.put(
        "arguments",
        () ->
            change(
                code,
                "(?<=[(\\[]|[,;] )(" + TERM + ")([,;] )(" + TERM + ")(?=[,;)\\]])",
                m -> part(m, 3) + part(m, 2) + part(m, 1)));
    kinds.put(
        "operands",
        () ->
            change(
                code, "([\\w$.]+)( [-/%] )([\\w$.]+)", m -> part(m, 3) + part(m, 2) + part(m, 1)));
    kinds.put("one dropped", () -> change(code, " [-+] 1(?![\\d.])", m -> ""));
    kinds.put("one added", () -> change(code, "(?<=[a-z])(?=[,)])", m -> pick(" + 1", " - 1")));
    kinds.put(
        "brackets",
        () -> change(code, "(?<![\\w)])\\(([^(),\\n]* [-+*/] [^(),\\n]*)\\)", m -> part(m, 1)));
    kinds.put(
        "lines swapped",
        () ->
            change(
                code, "(" + SIMPLE_LINE + ")(" + SIMPLE_LINE + ")", m -> part(m, 2) + part(m, 1)));
    kinds.put("line moved", this::movedLine);
    kinds.put("line doubled", () -> change(code, SIMPLE_LINE, m -> part(m, 0) + part(m, 0)));
    kinds.put("line left out", () -> change(code, SIMPLE_LINE, m -> ""));
    kinds.put("string", () -> change(uncommented, STRING.pattern(), m -> mistyped(m.group())));
    kinds.put(
        "rule", () -> change(code, "(?<=(?:->|:) ')[\\w\\s]+(?=')", m -> misruled(m.group())));
  }

  /** A kind of mistake is drawn first, and then a place for it. The result may not check. */
  Optional<Mutant> next() {
    String kind = pick(kinds.keySet().toArray(String[]::new));
    return kinds
        .get(kind)
        .get()
        .filter(wrong -> !wrong.equals(text))
        .map(wrong -> mutant(kind, wrong));
  }

  private Mutant mutant(String kind, String wrong) {
    List<String> before = text.lines().toList();
    List<String> after = wrong.lines().toList();
    int shorter = Math.min(before.size(), after.size());
    int same = 0;
    while (same < shorter && before.get(same).equals(after.get(same))) {
      same++;
    }
    int sameAtEnd = 0;
    while (sameAtEnd < shorter - same
        && before
            .get(before.size() - 1 - sameAtEnd)
            .equals(after.get(after.size() - 1 - sameAtEnd))) {
      sameAtEnd++;
    }
    // A line that is left out or doubled has a neighbour on each side.
    int margin = before.size() == after.size() ? 0 : 1;
    int last = after.size() - sameAtEnd;
    return new Mutant(kind, wrong, same + 1 - margin, Math.max(last, same + margin));
  }

  private Optional<String> change(
      String searched, String pattern, Function<MatchResult, String> to) {
    List<MatchResult> places = Pattern.compile(pattern).matcher(searched).results().toList();
    if (places.isEmpty()) {
      return Optional.empty();
    }
    MatchResult place = places.get(random.nextInt(places.size()));
    return Optional.of(
        text.substring(0, place.start()) + to.apply(place) + text.substring(place.end()));
  }

  private String part(MatchResult match, int group) {
    return text.substring(match.start(group), match.end(group));
  }

  private String otherNumber(String digits) {
    BigDecimal number = new BigDecimal(digits);
    double now = number.doubleValue();
    double other =
        pick(
            now * 2,
            now / 2,
            now * 10,
            Math.abs(180 - now),
            now + 10,
            now * (0.4 + 1.4 * random.nextDouble()),
            now * (0.7 + 0.6 * random.nextDouble()));
    return BigDecimal.valueOf(other).setScale(number.scale(), RoundingMode.HALF_UP).toPlainString();
  }

  private Optional<String> confusedWord() {
    String any =
        CONFUSED.stream().flatMap(List::stream).collect(Collectors.joining("|", "\\b(", ")\\b"));
    return change(
        uncommented,
        any,
        m ->
            pick(
                CONFUSED.stream()
                    .filter(words -> words.contains(m.group()))
                    .findFirst()
                    .orElseThrow()
                    .toArray(String[]::new)));
  }

  /** Another of the names that stand near it. */
  private Optional<String> otherName() {
    Pattern name = Pattern.compile("\\$\\d|\\b[a-zA-Z]\\w*");
    return change(
        code,
        name.pattern(),
        m -> {
          String near =
              code.substring(Math.max(0, m.start() - 150), Math.min(code.length(), m.end() + 150));
          return pick(name.matcher(near).results().map(MatchResult::group).toArray(String[]::new));
        });
  }

  /** A line crosses the brace above it or below it. */
  private Optional<String> movedLine() {
    String brace = "(^.*(?:\\{|^ *\\}) *\\n)";
    String line = "(" + SIMPLE_LINE + ")";
    return change(code, "(?m)" + pick(brace + line, line + brace), m -> part(m, 2) + part(m, 1));
  }

  private String mistyped(String string) {
    List<String> characters =
        new ArrayList<>(
            Pattern.compile("\\\\.|.")
                .matcher(string.substring(1, string.length() - 1))
                .results()
                .map(MatchResult::group)
                .toList());
    int at = random.nextInt(Math.max(1, characters.size()));
    switch (characters.isEmpty() ? 0 : random.nextInt(5)) {
      case 0 -> characters.add(at, pick(" ", ".", "e"));
      case 1 ->
          characters.set(
              at,
              characters.get(at).length() == 1 ? characters.get(at).toUpperCase(Locale.ROOT) : " ");
      case 2 -> characters.set(at, pick("a", "-", ",", "1", "*"));
      case 3 -> characters.remove(characters.size() - 1);
      default -> characters.remove(at);
    }
    return "\"" + String.join("", characters) + "\"";
  }

  private String misruled(String row) {
    List<String> symbols = new ArrayList<>(List.of(row.strip().split("\\s+")));
    int at = random.nextInt(symbols.size());
    String other = symbols.get(random.nextInt(symbols.size()));
    switch (random.nextInt(4)) {
      case 0 -> symbols.remove(at);
      case 1 -> symbols.add(at, other);
      case 2 -> symbols.set(at, other);
      default -> Collections.swap(symbols, at, Math.max(0, at - 1));
    }
    return String.join(" ", symbols);
  }

  @SafeVarargs
  private <T> T pick(T... options) {
    return options[random.nextInt(options.length)];
  }
}
