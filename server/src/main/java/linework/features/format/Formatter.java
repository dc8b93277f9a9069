package linework.features.format;

import java.util.List;
import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.compiler.model.Model;

/**
 * Lays a program out. Only white space changes: each statement of a block that spans lines gets a
 * line of its own, and otherwise lines break where their author broke them.
 */
public final class Formatter {
  private Formatter() {}

  /** The tidy text, or nothing if the diagnostics say that the file does not parse. */
  public static Optional<String> format(Model model, List<Diagnostic> diagnostics) {
    return format(model, diagnostics, Indent.USUAL);
  }

  public static Optional<String> format(Model model, List<Diagnostic> diagnostics, Indent indent) {
    boolean broken =
        diagnostics.stream().anyMatch(d -> d.code() == Code.SYNTAX || d.code() == Code.LIMIT);
    if (broken) {
      return Optional.empty();
    }
    return Optional.of(
        new Printer(model.source(), LayoutRules.apply(model, diagnostics), indent).print());
  }
}
