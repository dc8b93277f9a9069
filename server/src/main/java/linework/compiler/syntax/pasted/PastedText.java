package linework.compiler.syntax.pasted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.collections.Sorted;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Phrases;
import linework.base.source.Proviso;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Vocabulary;
import linework.compiler.syntax.ParseResult;

/**
 * What was copied with a program and is no part of it: Markdown fences, line numbers, and the prose
 * before and after the code. Look for it only in a text that has an error.
 *
 * @param prose runs of whole lines
 * @param numbers each with its padding
 */
public record PastedText(Source source, List<Span> fences, List<Span> prose, List<Span> numbers) {
  private static final Pattern NOT_LINE_END = Pattern.compile("[^\\r\\n]");

  public static Optional<PastedText> find(Source source, Vocabulary vocabulary) {
    List<Line> lines = new LineClassifier(source, vocabulary).lines();
    if (lines.stream().noneMatch(line -> line.is(Line.Kind.CODE))) {
      return Optional.empty();
    }
    List<Span> fences = new ArrayList<>();
    List<Span> prose = new ArrayList<>();
    List<Line> kept = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < lines.size(); i++) {
      Span fence = lines.get(i).fence();
      if (fence != null || i == lines.size() - 1) {
        List<Line> section = lines.subList(start, lines.get(i).is(Line.Kind.FENCE) ? i : i + 1);
        List<Line> code = codeIn(section);
        kept.addAll(code);
        prose.addAll(around(code, section));
        start = i + 1;
      }
      if (fence != null) {
        fences.add(fence);
      }
    }
    PastedText pasted = new PastedText(source, fences, prose, LineNumbers.of(source, kept));
    return pasted.spans().isEmpty() ? Optional.empty() : Optional.of(pasted);
  }

  /** The lines to keep, of those that no fence divides. */
  private static List<Line> codeIn(List<Line> section) {
    int[] code =
        IntStream.range(0, section.size()).filter(i -> section.get(i).is(Line.Kind.CODE)).toArray();
    if (code.length == 0) {
      return List.of();
    }
    int from = code[0];
    while (from > 0 && !section.get(from - 1).is(Line.Kind.PROSE)) {
      from--;
    }
    int to = code[code.length - 1];
    while (to < section.size() && !section.get(to).is(Line.Kind.PROSE)) {
      to++;
    }
    // The empty lines between prose and code go with the prose.
    while (from > 0 && section.get(from).is(Line.Kind.BLANK)) {
      from++;
    }
    while (to < section.size() && section.get(to - 1).is(Line.Kind.BLANK)) {
      to--;
    }
    return section.subList(from, to);
  }

  /** The lines of the section that stand before and after its code. */
  private static List<Span> around(List<Line> code, List<Line> section) {
    int from = code.isEmpty() ? 0 : section.indexOf(code.get(0));
    return Stream.of(section.subList(0, from), section.subList(from + code.size(), section.size()))
        .filter(part -> !part.isEmpty())
        .map(part -> part.get(0).span().to(part.get(part.size() - 1).span()))
        .filter(span -> !span.isEmpty())
        .toList();
  }

  /** Parses the code alone, and adds one error for all the rest. */
  public ParseResult parse(Function<Source, ParseResult> parser) {
    ParseResult code = parser.apply(blanked());
    List<Diagnostic> errors =
        Stream.concat(Stream.of(error()), code.errors().stream())
            .sorted(Comparator.comparingInt(each -> each.span().start()))
            .toList();
    // A checker reads a string from the text itself, and so sees the numbers of its further lines.
    UnaryOperator<List<Diagnostic>> causes =
        found ->
            code.causes().apply(found.stream().filter(each -> !isInNumber(each.span())).toList());
    return new ParseResult(code.tokens(), code.tree(), errors, code.repaired(), causes);
  }

  private boolean isInNumber(Span span) {
    int index = Sorted.firstWhere(numbers, number -> number.end() > span.start());
    return index < numbers.size() && numbers.get(index).overlaps(span);
  }

  /** The text with spaces in place of all that was found, so that the code keeps its offsets. */
  private Source blanked() {
    List<Edit> blanks =
        spans().stream()
            .map(
                span ->
                    new Edit(
                        span,
                        NOT_LINE_END.matcher(source.text(span)).replaceAll(PastedText::spaces)))
            .toList();
    return new Source(Edit.apply(source.text(), blanks));
  }

  /** Two for an emoji, which takes two offsets. */
  private static String spaces(MatchResult character) {
    return " ".repeat(character.group().length());
  }

  /** One error, on the first thing that was found, whose fix removes them all. */
  private Diagnostic error() {
    List<String> found = new ArrayList<>();
    if (!fences.isEmpty()) {
      found.add(fences.size() == 1 ? "the Markdown fence" : "the Markdown fences");
    }
    if (!numbers.isEmpty()) {
      found.add("the line numbers");
    }
    if (prose.stream().anyMatch(this::hasText)) {
      found.add("the prose around the code");
    }
    List<Edit> removals =
        spans().stream().map(span -> Edit.delete(span).provided(Proviso.ONLY_SYNTAX)).toList();
    String all = Phrases.all(found);
    boolean plural = found.size() > 1 || all.endsWith("s");
    return Diagnostic.of(
            Code.SYNTAX, firstLine(), all + (plural ? " are" : " is") + " not part of the program")
        .withHelp(
            "copy only the code from a chat, a web page or a book; your own words belong in a comment")
        .withSureFix("Remove " + all, removals);
  }

  private Span firstLine() {
    Span first = spans().stream().filter(this::hasText).findFirst().orElseThrow();
    int start = first.end() - source.text(first).stripLeading().length();
    Span line = new Span(start, Math.min(first.end(), source.lineAt(start).end()));
    return new Span(start, start + source.text(line).stripTrailing().length());
  }

  private boolean hasText(Span span) {
    return !source.text(span).isBlank();
  }

  private List<Span> spans() {
    return Stream.of(fences, prose, numbers)
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(Span::start))
        .toList();
  }
}
