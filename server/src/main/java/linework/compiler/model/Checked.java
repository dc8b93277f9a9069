package linework.compiler.model;

import java.util.List;
import linework.base.source.Diagnostic;

/** A file's meaning together with its faults, for the features that need both. */
public record Checked(Model model, List<Diagnostic> diagnostics) {}
