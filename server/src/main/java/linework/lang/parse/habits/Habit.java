package linework.lang.parse.habits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import linework.source.Code;
import linework.source.Diagnostic;
import linework.source.Edit;
import linework.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A habit from another language, such as {@code i++} in a language without it. It is looked for
 * only on a line with a syntax error. In all its texts, {@code $1} stands for the first group of
 * its pattern.
 */
public final class Habit {
  private static final Pattern GROUP = Pattern.compile("\\$(\\d)");

  private final String regex;
  private final String message;
  private final String help;
  private final String title;
  private final Function<MatchResult, List<String>> replacements;
  private volatile @Nullable Pattern pattern;

  private Habit(
      String regex,
      String message,
      String help,
      String title,
      Function<MatchResult, List<String>> replacements) {
    this.regex = regex;
    this.message = message;
    this.help = help;
    this.title = title;
    this.replacements = replacements;
  }

  /**
   * A habit with no fix.
   *
   * @param regex matches from the start of a token; its groups are whole tokens, or empty
   */
  public static Habit of(String regex, String message, String help) {
    return new Habit(regex, message, help, "", match -> List.of());
  }

  /** The same habit with a fix, which gives a text for each group in turn. */
  public Habit fix(String fixTitle, String... texts) {
    return fix(fixTitle, match -> List.of(texts));
  }

  /**
   * The same, with texts that depend on the match. Give an empty list where no fix keeps the
   * meaning.
   */
  public Habit fix(String fixTitle, Function<MatchResult, List<String>> texts) {
    return new Habit(regex, message, help, fixTitle, texts);
  }

  /** Compiled on first use, as a program without errors needs no habits. */
  public Pattern pattern() {
    Pattern known = pattern;
    if (known == null) {
      known = Pattern.compile(regex, Pattern.MULTILINE);
      pattern = known;
    }
    return known;
  }

  /** The fix: an edit for each group that changes, in the order of the text. */
  public List<Edit> edits(MatchResult match) {
    List<Edit> edits = new ArrayList<>();
    List<String> texts = replacements.apply(match);
    for (int group = 1; group <= texts.size(); group++) {
      String text = fill(texts.get(group - 1), match);
      if (match.group(group) != null && !text.equals(match.group(group))) {
        edits.add(new Edit(new Span(match.start(group), match.end(group)), text));
      }
    }
    return edits;
  }

  /**
   * The error, placed on the first text that the fix replaces, or else on the first group that is
   * not empty.
   */
  public Diagnostic error(MatchResult match) {
    List<Edit> edits = edits(match);
    Span span =
        edits.stream()
            .map(Edit::span)
            .filter(place -> !place.isEmpty())
            .findFirst()
            .orElseGet(() -> unfixedPlace(match));
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX, span, fill(message, match)).withHelp(fill(help, match));
    return edits.isEmpty() ? error : error.withFix(fill(title, match), edits.toArray(Edit[]::new));
  }

  private static Span unfixedPlace(MatchResult match) {
    int group =
        IntStream.rangeClosed(1, match.groupCount())
            .filter(each -> match.end(each) > match.start(each))
            .findFirst()
            .orElse(1);
    return new Span(match.start(group), match.end(group));
  }

  private static String fill(String template, MatchResult match) {
    return GROUP
        .matcher(template)
        .replaceAll(mark -> Matcher.quoteReplacement(match.group(Integer.parseInt(mark.group(1)))));
  }
}
