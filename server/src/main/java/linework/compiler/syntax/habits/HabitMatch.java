package linework.compiler.syntax.habits;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Token;
import linework.compiler.syntax.habits.HabitTable.Word;
import linework.compiler.syntax.habits.TokenPattern.Range;
import linework.compiler.syntax.scan.ParserToken;
import org.jspecify.annotations.Nullable;

/**
 * A habit at a place in a program. It fills that place's code into the habit's texts.
 *
 * @param followsEarlier whether it only uses what an earlier habit made, and needs no error of its
 *     own. After {@code int sizes[4];}, {@code sizes[0]} is no news.
 */
public record HabitMatch(
    Habit habit,
    TokenPattern.Found found,
    TokenReader reader,
    Source source,
    boolean followsEarlier) {
  private static final int LONGEST_QUOTE = 40;

  /** A dot keeps a label apart from the capitals before it, as in {@code NAME·SIGN}. */
  private static final Pattern LABEL_IN_TEXT = Pattern.compile("·?(" + TokenPattern.LABEL + ")");

  /** The names on its lines that it may define. The one that it starts with is only used. */
  List<String> names() {
    return IntStream.range(reader.lineStart(marked().from()), reader.afterLine(marked().to()))
        .mapToObj(reader::token)
        .filter(token -> token.is(Token.Kind.NAME))
        .map(ParserToken::text)
        .filter(name -> !reader.token(marked().from()).is(name))
        .toList();
  }

  public Range whole() {
    return found.whole();
  }

  public Range marked() {
    return found.marked();
  }

  public Span span(Range range) {
    int start = reader.token(range.from()).start();
    return new Span(start, Math.max(start, reader.token(range.to() - 1).end()));
  }

  /** What this language writes for the marked tokens, even where that is no safe fix. */
  public Optional<String> replacement() {
    String fix = habit.fix();
    if (fix == null || (fix.equals("MEANT") && code("MEANT").isEmpty())) {
      return Optional.empty();
    }
    String newLine = source.lineEnd() + source.indentAt(span(marked()).start());
    return Optional.of(fill(fix.replace("⏎", newLine), this::codeForFix));
  }

  /** The habit as a syntax error, with its fix if that is safe. */
  public Diagnostic error() {
    return explain(Diagnostic.of(Code.SYNTAX, span(marked()), ""));
  }

  /** The error in the habit's words, with the habit's fix in place of its own. */
  Diagnostic explain(Diagnostic cause) {
    Span marked = span(marked());
    int lineEnd = source.lineAt(marked.start()).end();
    Span underlined = new Span(marked.start(), Math.min(marked.end(), lineEnd));
    Diagnostic error =
        (habit.message().isEmpty()
                ? Diagnostic.of(cause.code(), cause.span(), cause.message())
                : Diagnostic.of(cause.code(), underlined, sentence(habit.message())))
            .withHelp(sentence(habit.help()));
    String text = replacement().orElse(null);
    if (text == null || repeatsAnAction() || dropsAComment(text)) {
      return error;
    }
    Edit edit =
        (text.isEmpty() ? removal(marked) : new Edit(marked, text)).provided(habit.proviso());
    return isGuess() ? error.withFix(title(text), edit) : error.withSureFix(title(text), edit);
  }

  private boolean isGuess() {
    Pattern guess = habit.guess();
    if (guess == null) {
      return false;
    }
    StringJoiner line = new StringJoiner(" ");
    for (int i = reader.lineStart(marked().from()); i < reader.afterLine(marked().to()); i++) {
      line.add(
          (i == marked().from() ? "«" : "")
              + reader.token(i).text()
              + (i + 1 == marked().to() ? "»" : ""));
    }
    return guess.matcher(line.toString()).find();
  }

  private String title(String text) {
    if (!habit.title().isEmpty()) {
      return sentence(habit.title());
    }
    if (text.isEmpty()) {
      return "Remove `" + shortened(source.text(span(marked()))) + "`";
    }
    return (text.equals(habit.fix()) ? "Replace with `" : "Write `") + shortened(text) + "`";
  }

  /** Takes a space with it where two would be left, or one at the end of the line. */
  private Edit removal(Span span) {
    String text = source.text();
    boolean spaceBefore =
        span.start() == 0 || Character.isWhitespace(text.charAt(span.start() - 1));
    if (spaceBefore && text.startsWith(" ", span.end())) {
      return Edit.delete(new Span(span.start(), span.end() + 1));
    }
    boolean endsLine = reader.token(marked().to()).opensLine();
    return endsLine && text.startsWith(" ", span.start() - 1)
        ? Edit.delete(new Span(span.start() - 1, span.end()))
        : Edit.delete(span);
  }

  /** Whether the fix would, say, read twice: {@code m[read()] <- m[read()] + 1}. */
  private boolean repeatsAnAction() {
    Set<String> seen = new HashSet<>();
    return TokenPattern.LABEL
        .matcher(String.valueOf(habit.fix()))
        .results()
        .map(MatchResult::group)
        .filter(label -> !seen.add(label))
        .map(found.captures()::get)
        .anyMatch(range -> range != null && reader.mayAct(range.from(), range.to()));
  }

  private boolean dropsAComment(String replacement) {
    return gaps().anyMatch(gap -> !replacement.contains(gap.strip()));
  }

  /** A replacement without the comments that it keeps, which may be in a foreign style too. */
  public String withoutComments(String replacement) {
    return gaps()
        .filter(gap -> !gap.isBlank())
        .reduce(replacement, (text, gap) -> text.replace(gap, "\n"));
  }

  /** What stands between the marked tokens. */
  private Stream<String> gaps() {
    return IntStream.range(marked().from() + 1, marked().to())
        .mapToObj(i -> source.text().substring(reader.token(i - 1).end(), reader.token(i).start()));
  }

  private String sentence(String template) {
    return fill(template, label -> label.equals("ADVICE") ? code(label) : shortened(code(label)));
  }

  private static String fill(String template, UnaryOperator<String> codeOfLabel) {
    return LABEL_IN_TEXT
        .matcher(template)
        .replaceAll(label -> Matcher.quoteReplacement(codeOfLabel.apply(label.group(1))));
  }

  private String codeForFix(String label) {
    Range range = found.captures().get(label);
    if (range != null && label.equals("NEWLINE")) {
      // All that stands between the two tokens.
      return source.text(
          new Span(
              /* start= */ reader.token(range.from() - 1).end(),
              /* end= */ reader.token(range.from()).start()));
    }
    if (range != null
        && (label.startsWith("BODY") || label.startsWith("LINE") || label.equals("PROSE"))) {
      // With the space or the line end that it starts with.
      int start = reader.token(range.from() - 1).end();
      return source.text(new Span(start, reader.token(range.to() - 1).end()));
    }
    boolean isTruth = label.startsWith("TRUTH") || label.startsWith("HARMLESS");
    return range != null && isTruth && !isComparison(range) ? code(label) + " != 0" : code(label);
  }

  private boolean isComparison(Range range) {
    return reader.stepsInLine(range.from()).stream()
        .anyMatch(i -> i < range.to() && reader.compares(i));
  }

  /** What a label stands for. Other capitals, as in "FRAC", stand for themselves. */
  private String code(String label) {
    Range range = found.captures().get(label);
    if (range != null) {
      return range.from() == range.to() ? "" : source.text(span(range));
    }
    Word word = word();
    return switch (label) {
      case "INSIDE" -> inside(code("STRING"));
      case "MARKED" -> source.text(span(marked()));
      case "ESCAPED" -> inside(code("MARKED")).replace("\\", "\\\\").replace("\"", "\\\"");
      case "THOUSANDFOLD" -> thousandfold(code("MARKED").replaceAll("\\s", ""));
      case "COUNT" -> String.valueOf(arguments().count());
      case "NUMBERED" -> numbered(Objects.requireNonNull(found.captures().get("BLOCK")));
      case "MEANT" -> word == null ? "" : word.meant();
      case "ADVICE" -> word == null ? "" : word.advice();
      default -> label;
    };
  }

  private static String thousandfold(String number) {
    return new BigDecimal(number).movePointRight(3).setScale(0, RoundingMode.UP).toPlainString();
  }

  private NamedArguments arguments() {
    return new NamedArguments(reader, Objects.requireNonNull(found.captures().get("LIST")));
  }

  private String numbered(Range body) {
    Span span = span(body);
    String upToEnd = source.text().substring(0, span.end());
    return Edit.apply(upToEnd, arguments().numbered(body)).substring(span.start());
  }

  private static String inside(String quoted) {
    return quoted.substring(1, Math.max(1, quoted.length() - 1));
  }

  private @Nullable Word word() {
    Range range = found.captures().getOrDefault("FOREIGN", found.captures().get("WORD"));
    return range == null ? null : reader.foreignWord(range.from());
  }

  private static String shortened(String code) {
    String line = code.strip().replaceAll("\\s+", " ").replace('`', '\'');
    return Phrases.shortened(line, LONGEST_QUOTE);
  }
}
