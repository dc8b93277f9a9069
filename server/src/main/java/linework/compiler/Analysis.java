package linework.compiler;

import java.util.List;
import linework.base.source.Diagnostic;
import linework.compiler.ir.Program;
import linework.compiler.model.Checked;
import linework.compiler.model.Model;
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
