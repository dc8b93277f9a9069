package linework.features.ide;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import linework.compiler.model.Symbol;

/**
 * Paragraphs for the user to read, as Markdown or as plain text. What a program's author wrote
 * never turns into markup.
 */
public record Prose(String markdown, String plainText) {
  public static final Prose NONE = new Prose("", "");

  /** What Markdown would read as emphasis, code, HTML, a link, a heading or a list. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>&~|#$@]|:(?=//)|(?i)(?<=www)\\.|^[-+=]|(?<=^\\d{1,9})[.)]");

  private static final Pattern BACKTICKS = Pattern.compile("`+");

  static Prose code(String languageId, String code) {
    return code.isBlank() ? NONE : new Prose(fence(languageId, code), code);
  }

  /** Prose that Linework itself wrote. A program's text must be escaped, as in {@link #about}. */
  static Prose ofMarkdown(String text) {
    return text.isBlank() ? NONE : new Prose(text, unmark(text));
  }

  /** A symbol's documentation, which is a comment's plain text if the program declares it. */
  static Prose about(Symbol symbol) {
    String doc = symbol.doc();
    return symbol.origin() == Symbol.Origin.PROGRAM ? new Prose(escape(doc), doc) : ofMarkdown(doc);
  }

  Prose then(Prose next) {
    return join("\n\n", next);
  }

  /** This prose and then the next, with a rule between them in Markdown. */
  Prose thenApart(Prose next) {
    return join("\n\n---\n\n", next);
  }

  public boolean isEmpty() {
    return markdown.isEmpty();
  }

  private Prose join(String gap, Prose next) {
    if (isEmpty() || next.isEmpty()) {
      return isEmpty() ? next : this;
    }
    return new Prose(markdown + gap + next.markdown, plainText + "\n\n" + next.plainText);
  }

  private static String fence(String languageId, String code) {
    int longest =
        BACKTICKS.matcher(code).results().mapToInt(run -> run.group().length()).max().orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    return fence + languageId + "\n" + code + "\n" + fence;
  }

  private static String escape(String text) {
    return text.lines()
        .map(line -> MARKUP.matcher(line.strip()).replaceAll("\\\\$0"))
        .collect(joining("\n"));
  }

  /** Markdown without its fences and bold marks. Backticks around code read well as they are. */
  private static String unmark(String markdown) {
    return markdown
        .lines()
        .filter(line -> !line.startsWith("```"))
        .collect(joining("\n"))
        .replace("**", "");
  }
}
