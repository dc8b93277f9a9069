package linework.features.page;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import linework.base.source.Diagnostic;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.compiler.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * What a program made, beside its code. In one exhibit, pointing at a stroke lights its line.
 *
 * @param figures its pictures
 * @param printed its text
 * @param note why something is not shown, as a message; or empty
 */
public record Exhibit(List<Html> figures, String printed, String note, List<Diagnostic> errors) {
  /** The characters of printed text that are shown. As in the preview, they are the last ones. */
  private static final int MOST_PRINTED = 100_000;

  private static final int MOST_ERRORS = 3;

  private record Problem(int line, Html message, @Nullable Html help) {}

  private record Values(
      List<Html> figures,
      String printed,
      String shortenedTo,
      @Nullable Html note,
      List<Problem> problems,
      @Nullable Html listing) {}

  /** A program that did not run. */
  public static Exhibit ofErrors(List<Diagnostic> errors) {
    return new Exhibit(List.of(), "", "", errors);
  }

  /** With the code, in which the line of each error is marked. */
  public Html beside(Model code) {
    List<Problem> problems = problems(code.source());
    return fill(
        problems, CodeListing.of(code, problems.stream().map(Problem::line).collect(toSet())));
  }

  /** The exhibit without the code. The source is only for the errors' line numbers. */
  public Html alone(Source source) {
    return fill(problems(source), null);
  }

  private Html fill(List<Problem> problems, @Nullable Html listing) {
    int cut = Math.max(0, printed.length() - MOST_PRINTED);
    return Html.fill(
        Exhibit.class,
        "exhibit",
        new Values(
            figures,
            printed.substring(cut),
            cut == 0 ? "" : Phrases.number(MOST_PRINTED),
            messageOrNull(note),
            problems,
            listing));
  }

  private List<Problem> problems(Source source) {
    return errors.stream()
        .limit(MOST_ERRORS)
        .map(
            error ->
                new Problem(
                    source.lineNumber(error.span().start()),
                    Html.message(error.message()),
                    messageOrNull(error.help())))
        .toList();
  }

  private static @Nullable Html messageOrNull(String text) {
    return text.isEmpty() ? null : Html.message(text);
  }
}
