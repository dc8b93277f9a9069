package linework.features.ide;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import linework.compiler.model.Symbol;

/**
 * Paragraphs for the user to read, as Markdown or as plain text. Each knows where it came from, so
 * that what a program's author wrote never turns into markup.
 */
public record Prose(List<Paragraph> paragraphs) {
  public static final Prose NONE = new Prose(List.of());

  /** What Markdown would read as emphasis, code, HTML, a link, a heading or a list. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>&~|#$@]|:(?=//)|(?i)(?<=www)\\.|^[-+=]|(?<=^\\d{1,9})[.)]");

  private static final Pattern BACKTICKS = Pattern.compile("`+");

  /** The sorts of paragraph. Only Linework's own text is ever {@code MARKDOWN}. */
  public enum Form {
    CODE,
    MARKDOWN,
    TEXT,
    RULE
  }

  /** One paragraph. */
  public record Paragraph(Form form, String text) {}

  static Prose code(String text) {
    return of(Form.CODE, text);
  }

  static Prose markdown(String text) {
    return of(Form.MARKDOWN, text);
  }

  /** A symbol's documentation, which is a comment's plain text if the program declares it. */
  static Prose about(Symbol symbol) {
    return of(symbol.origin() == Symbol.Origin.PROGRAM ? Form.TEXT : Form.MARKDOWN, symbol.doc());
  }

  Prose then(Prose next) {
    return new Prose(Stream.concat(paragraphs.stream(), next.paragraphs.stream()).toList());
  }

  /** Both, with a line between them. */
  Prose thenApart(Prose next) {
    return isEmpty() || next.isEmpty() ? then(next) : then(of(Form.RULE, "---")).then(next);
  }

  public boolean isEmpty() {
    return paragraphs.isEmpty();
  }

  public String toMarkdown(String languageId) {
    return paragraphs.stream()
        .map(
            paragraph ->
                switch (paragraph.form) {
                  case CODE -> fence(languageId, paragraph.text);
                  case TEXT -> escape(paragraph.text);
                  case MARKDOWN, RULE -> paragraph.text;
                })
        .collect(joining("\n\n"));
  }

  public String toPlainText() {
    return paragraphs.stream()
        .filter(paragraph -> paragraph.form != Form.RULE)
        .map(paragraph -> paragraph.form == Form.MARKDOWN ? unmark(paragraph.text) : paragraph.text)
        .collect(joining("\n\n"));
  }

  private static Prose of(Form form, String text) {
    return text.isBlank() ? NONE : new Prose(List.of(new Paragraph(form, text)));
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
