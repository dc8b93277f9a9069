package linework.compiler.check.lints;

import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.compiler.check.CheckContext;
import linework.compiler.check.names.Binding;
import linework.compiler.check.names.NameErrors;
import linework.compiler.model.Symbol;

/** Fades a name that the program declares and never reads or calls. */
record UnusedNames(CheckContext check) implements Lint {
  @Override
  public void afterWalk() {
    for (Binding binding : check.names().declared()) {
      if (!binding.isUsed()) {
        String fate =
            binding.kind() == Symbol.Kind.FUNCTION
                ? "called"
                : binding.writes() > 0 ? "read" : "used";
        String message =
            "the " + NameErrors.noun(binding.kind()) + " `" + binding.name() + "` is never " + fate;
        check.report(Diagnostic.of(Code.UNUSED, binding.nameSpan(), message));
      }
    }
  }
}
