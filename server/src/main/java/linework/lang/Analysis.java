package linework.lang;

import java.util.List;
import linework.ir.Program;
import linework.model.Checked;
import linework.model.Model;
import linework.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What a front end makes of a text.
 *
 * @param diagnostics in the order of the text
 * @param program present exactly when no diagnostic is an error
 */
public record Analysis(Model model, List<Diagnostic> diagnostics, @Nullable Program program) {
  public Checked checked() {
    return new Checked(model, diagnostics);
  }

  public List<Diagnostic> errors() {
    return diagnostics.stream().filter(Diagnostic::isError).toList();
  }
}
