package linework.base.source;

import java.util.List;
import java.util.stream.Stream;

/**
 * Something wrong with a program, said for someone in their first week of programming. Code in any
 * of its texts stands between backticks.
 *
 * @param label a few words to put beside the underline, or empty
 * @param help what to do about it, or empty
 */
public record Diagnostic(
    Code code,
    Span span,
    String message,
    String label,
    String help,
    List<Fix> fixes,
    List<Related> related) {

  /** Another place that explains a diagnostic, such as the first definition of a name. */
  public record Related(Span span, String message) {}

  public static Diagnostic of(Code code, Span span, String message) {
    return new Diagnostic(code, span, message, "", "", List.of(), List.of());
  }

  public Severity severity() {
    return code.severity();
  }

  public boolean isError() {
    return severity() == Severity.ERROR;
  }

  /** The message, and under it any help. */
  public String messageAndHelp() {
    return message + (help.isEmpty() ? "" : "\nhelp: " + help);
  }

  public Diagnostic withLabel(String text) {
    return new Diagnostic(code, span, message, text, help, fixes, related);
  }

  public Diagnostic withHelp(String text) {
    return new Diagnostic(code, span, message, label, text, fixes, related);
  }

  public Diagnostic withFix(String title, Edit... edits) {
    return withFix(title, List.of(edits));
  }

  public Diagnostic withFix(String title, List<Edit> edits) {
    return withFixes(plus(fixes, new Fix(title, List.copyOf(edits))));
  }

  /** Adds a fix that involves no guess, as {@code 10.0} for {@code 10} does not. */
  public Diagnostic withSureFix(String title, Edit... edits) {
    return withSureFix(title, List.of(edits));
  }

  public Diagnostic withSureFix(String title, List<Edit> edits) {
    return withFixes(plus(fixes, new Fix(title, List.copyOf(edits), /* sure= */ true)));
  }

  /** The same with these fixes in place of its own. */
  public Diagnostic withFixes(List<Fix> all) {
    return new Diagnostic(code, span, message, label, help, all, related);
  }

  /** The same, with none of its fixes sure. */
  public Diagnostic asGuess() {
    return withFixes(fixes.stream().map(Fix::asGuess).toList());
  }

  public Diagnostic withRelated(Span place, String text) {
    return new Diagnostic(
        code, span, message, label, help, fixes, plus(related, new Related(place, text)));
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
