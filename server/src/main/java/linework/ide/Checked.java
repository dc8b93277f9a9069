package linework.ide;

import java.util.List;
import linework.model.Model;
import linework.source.Diagnostic;

/** A file's meaning together with its faults, for the features that need both. */
public record Checked(Model model, List<Diagnostic> diagnostics) {}
