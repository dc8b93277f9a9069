package linework.features.cause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.EditDistance;
import linework.compiler.check.StringLiterals;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Type;
import linework.compiler.ir.ValueOrigins;
import linework.compiler.ir.Walk;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.run.Run;

/** Offers other strings and patterns, in a program that writes text. */
final class StringEdits {
  /** How many characters a string may be too long or too short. */
  private static final int LONGEST_SLIP = 40;

  /** How many wrong characters are looked for inside the strings. */
  private static final int SHORT_SLIP = 8;

  /** How much of the input and the target is searched for words and signs. */
  private static final int TEXT_READ = 4000;

  /** A longer string is not changed character by character. */
  private static final int LONGEST_RETYPED = 40;

  private static final Pattern WORD = Pattern.compile("\\p{L}+");

  private static final Pattern SEPARATOR = Pattern.compile("[\\s\\p{Punct}]{1,3}");

  /** One item of a pattern: a class in brackets, an escape, or a character. */
  private static final Pattern ITEM = Pattern.compile("(?s)\\[\\^?]?[^]]*]|\\\\.|.");

  private static final List<String> CLASSES =
      List.of("[0-9]", "[a-z]", "[A-Z]", "[a-zA-Z]", "[a-zA-Z0-9]", "[^ ]", " ", ".");

  /**
   * A stretch of the output, and what the target may have in its place.
   *
   * @param score the higher, the longer the two texts agree after it
   */
  private record Slip(String written, String wanted, int score) {}

  private final Candidates candidates;
  private final String written;
  private final String wanted;
  private final int difference;
  private final List<Slip> shortSlips;

  /** The program's strings, and the words and signs of the input and the target. */
  private final Set<String> strings = new LinkedHashSet<>();

  private final Set<String> words = new LinkedHashSet<>();
  private final Set<String> signs = new LinkedHashSet<>();

  /** The strings that are used as patterns, at once or through a variable. */
  private final Set<Span> patterns = new HashSet<>();

  StringEdits(Candidates candidates, TextGoal goal, Output output, Run run) {
    this.candidates = candidates;
    ValueOrigins origins = new ValueOrigins(run.program());
    for (Expr.Primitive search : Walk.all(run.program(), Expr.Primitive.class)) {
      if (search.op().takesPattern()) {
        Walk.forEach(
            search.arguments().get(1),
            part -> {
              patterns.add(part.span());
              origins.of(part).forEach(origin -> patterns.add(origin.span()));
            });
      }
    }
    this.written = goal.textOf(output);
    this.wanted = goal.wanted;
    this.difference = goal.firstDifference(output);
    this.shortSlips =
        likeliest(
                IntStream.rangeClosed(0, Math.min(written.length() - difference, SHORT_SLIP))
                    .boxed()
                    .flatMap(length -> slipsAt(difference, length)))
            .limit(2)
            .toList();
    candidates.model.tree().descendants().forEach(node -> valueOf(node).ifPresent(strings::add));
    String around = wanted.substring(Math.max(0, difference - LONGEST_SLIP));
    for (String text : List.of(String.join(" ", strings), run.input(), around)) {
      String start = text.substring(0, Math.min(text.length(), TEXT_READ));
      WORD.matcher(start).results().forEach(word -> words.add(word.group()));
      start
          .codePoints()
          .filter(c -> !Character.isLetterOrDigit(c))
          .mapToObj(Character::toString)
          .forEach(signs::add);
    }
  }

  void offerFor(Node node) {
    valueOf(node).ifPresentOrElse(value -> offerFor(node, value), () -> offerSeparator(node));
  }

  /** Offers to join to a value the space, line end or sign that the output lacks. */
  private void offerSeparator(Node value) {
    Node parent = value.parent();
    boolean isJoined = parent.is(NodeKind.BINARY) || parent.is(NodeKind.ARGUMENTS);
    if (!isJoined || value.is(NodeKind.BINARY) || candidates.typeOf(value) != Type.STRING) {
      return;
    }
    Matcher missing = SEPARATOR.matcher(wanted).region(difference, wanted.length());
    int longest = missing.lookingAt() ? missing.end() : difference;
    for (int end = difference + 1; end <= longest; end++) {
      Edit joined =
          Edit.insert(
              value.span().end(),
              " + \"" + escaped(wanted.substring(difference, end), "\"") + "\"");
      candidates.offer(Mistake.MISSING_SEPARATOR, value.span(), value.span(), 1, joined);
    }
  }

  private static String escaped(String value, String quote) {
    return value
        .replace("\\", "\\\\")
        .replace(quote, "\\" + quote)
        .replace("\n", "\\n")
        .replace("\t", "\\t")
        .replace("\r", "\\r");
  }

  private void offerFor(Node node, String value) {
    offer(node, 0.5, readOff(value));
    offer(node, 3.5, corrected(value));
    if (value.length() > LONGEST_RETYPED) {
      return;
    }
    offer(node, 2, respelt(value));
    offerVariable(node, value);
    boolean isPattern = patterns.contains(node.span());
    // Some other string may pick the same lines as the right pattern, by chance.
    offer(node, 3, Stream.concat(Stream.of(""), strings.stream().limit(isPattern ? 0 : 12)));
    if (value.length() <= 2) {
      offer(node, 3, signs.stream().limit(12));
    } else if (!isPattern && WORD.matcher(value).matches()) {
      offer(node, 5, words.stream().limit(30));
    }
    if (isPattern) {
      offer(node, 2.5, repatterned(value));
    }
    offer(node, isPattern ? 3 : 4.5, retyped(value));
  }

  /** Offers the variable whose name is in the quotes, as it is and as a text. */
  private void offerVariable(Node string, String name) {
    Span place = string.span();
    if (candidates.visibleAt(place, WordEdits.VARIABLES).anyMatch(v -> v.name().equals(name))) {
      Stream.concat(Stream.of("%s"), candidates.dialect.conversion(Type.I32, Type.STRING).stream())
          .forEach(
              form ->
                  candidates.replace(Mistake.QUOTED_NAME, place, place, 1, form.formatted(name)));
    }
  }

  /** Where the string was written at the first difference, what the target has in its place. */
  private Stream<String> readOff(String value) {
    // The string may end in a part that the target repeats, and then the difference is after it.
    return likeliest(
            IntStream.rangeClosed(Math.max(0, difference - value.length() - 1), difference)
                .filter(start -> written.startsWith(value, start))
                .limit(LONGEST_SLIP)
                .boxed()
                .flatMap(start -> slipsAt(start, value.length())))
        .map(Slip::wanted)
        .distinct()
        .limit(6);
  }

  /** A string that was changed on its way out may still hold the characters that differ. */
  private Stream<String> corrected(String value) {
    return shortSlips.stream()
        .flatMap(
            slip ->
                IntStream.rangeClosed(0, value.length())
                    .filter(at -> value.startsWith(slip.written, at))
                    .limit(LONGEST_RETYPED)
                    .mapToObj(at -> splice(value, at, at + slip.written.length(), slip.wanted)));
  }

  /** What the target may have in the place of a stretch of the output. */
  private Stream<Slip> slipsAt(int start, int length) {
    int after = start + length;
    return IntStream.rangeClosed(
            Math.max(start, after - LONGEST_SLIP), Math.min(wanted.length(), after + LONGEST_SLIP))
        .mapToObj(
            end -> {
              int agreed = TextGoal.commonLength(written, after, wanted, end);
              boolean toTheEnd =
                  after + agreed == written.length() && end + agreed == wanted.length();
              int score = 4 * (toTheEnd ? wanted.length() : agreed) - Math.abs(end - after);
              return new Slip(written.substring(start, after), wanted.substring(start, end), score);
            });
  }

  private static Stream<Slip> likeliest(Stream<Slip> slips) {
    return slips.sorted(Comparator.comparingInt(slip -> slip.written.length() - slip.score));
  }

  /** The string with one word replaced by a known word that is spelt much like it. */
  private Stream<String> respelt(String value) {
    return WORD.matcher(value)
        .results()
        .flatMap(
            word ->
                words.stream()
                    .filter(other -> isNear(word.group(), other))
                    .limit(4)
                    .map(other -> splice(value, word.start(), word.end(), other)));
  }

  private static boolean isNear(String word, String other) {
    return word.equalsIgnoreCase(other)
        || (other.length() > 2
            && Math.abs(word.length() - other.length()) <= 2
            && EditDistance.between(word, other) <= Math.min(2, word.length() / 2));
  }

  /** A pattern with one item repeated, escaped or replaced, or with an anchor. */
  private static Stream<String> repatterned(String pattern) {
    List<String> others = new ArrayList<>(List.of("^" + pattern, pattern + "$"));
    for (MatchResult item : ITEM.matcher(pattern).results().toList()) {
      String text = item.group();
      List<String> replacements = new ArrayList<>();
      if ("+*?".contains(text)) {
        replacements.addAll(List.of("+", "*", "?"));
      } else if (!Character.isLetter(text.charAt(0))) {
        replacements.addAll(List.of(text + "+", text + "*", text + "?"));
      }
      if (text.startsWith("[") || text.equals(".")) {
        replacements.addAll(CLASSES);
        replacements.add(text.replaceFirst("^\\[(?!\\^)", "[^"));
      }
      if (text.length() == 1 && !Character.isLetterOrDigit(text.charAt(0))) {
        replacements.add("\\" + text);
      }
      replacements.forEach(other -> others.add(splice(pattern, item.start(), item.end(), other)));
    }
    return others.stream();
  }

  /** The string with one character dropped, or with a digit or a range's end one off. */
  private static Stream<String> retyped(String value) {
    List<String> others = new ArrayList<>();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      others.add(splice(value, i, i + 1, ""));
      if (Character.isDigit(c) || value.startsWith("-", i + 1) || value.startsWith("-", i - 1)) {
        others.add(splice(value, i, i + 1, Character.toString(c + 1)));
        others.add(splice(value, i, i + 1, Character.toString(Math.max(' ', c - 1))));
      }
    }
    return others.stream();
  }

  private void offer(Node string, double rarity, Stream<String> values) {
    Span inside = StringLiterals.inside(string.token(0));
    String quote = candidates.text(string).substring(0, 1);
    Span context = candidates.contextOf(string);
    Mistake mistake = patterns.contains(string.span()) ? Mistake.PATTERN : Mistake.STRING;
    values
        .filter(value -> !valueOf(string).orElseThrow().equals(value))
        // Half of a surrogate pair cannot be saved.
        .filter(
            value -> value.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE))
        .map(value -> escaped(value, quote))
        .forEach(
            text ->
                candidates.offer(mistake, string.span(), context, rarity, new Edit(inside, text)));
  }

  private Optional<String> valueOf(Node node) {
    return node.is(NodeKind.STRING)
            && candidates.lowered(node) instanceof Expr.Constant constant
            && constant.value() instanceof String value
        ? Optional.of(value)
        : Optional.empty();
  }

  private static String splice(String text, int start, int end, String inserted) {
    return text.substring(0, start) + inserted + text.substring(end);
  }
}
