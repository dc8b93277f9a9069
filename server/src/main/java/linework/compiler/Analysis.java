package linework.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.compiler.ir.Program;
import linework.compiler.model.Checked;
import linework.compiler.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * What a front end makes of a text.
 *
 * @param all every diagnostic, in the order of the text
 * @param program present exactly when no diagnostic is an error
 */
public record Analysis(Model model, List<Diagnostic> all, @Nullable Program program) {
  /** How many errors are shown, and how many warnings. */
  public static final int MOST_SHOWN = 100;

  /**
   * The model with all the diagnostics, since a fix is judged by what it does to the whole file.
   */
  public Checked checked() {
    return new Checked(model, all);
  }

  /** The diagnostics to show, in the order of the text. */
  public List<Diagnostic> diagnostics() {
    return Stream.concat(
            errors().stream(), first(all.stream().filter(d -> !d.isError()).toList()).stream())
        .sorted(Comparator.comparingInt(diagnostic -> diagnostic.span().start()))
        .toList();
  }

  /** The errors to show. */
  public List<Diagnostic> errors() {
    return first(all.stream().filter(Diagnostic::isError).toList());
  }

  /** The first {@link #MOST_SHOWN} of one severity, and then a diagnostic that counts them all. */
  private static List<Diagnostic> first(List<Diagnostic> all) {
    if (all.size() <= MOST_SHOWN) {
      return all;
    }
    List<Diagnostic> kept = new ArrayList<>(all.subList(0, MOST_SHOWN));
    Diagnostic next = all.get(MOST_SHOWN);
    // Past a limit, the rest of the text is left unread.
    boolean partial = all.stream().anyMatch(each -> each.code() == Code.LIMIT);
    String count =
        "this file has "
            + (partial ? "at least " : "")
            + all.size()
            + (next.isError() ? " errors" : " warnings");
    kept.add(
        Diagnostic.of(
                next.isError() ? Code.LIMIT : next.code(),
                next.span(),
                count + "; only the first " + MOST_SHOWN + " are shown")
            .withHelp("mend those above, and the rest will appear"));
    return kept;
  }
}
