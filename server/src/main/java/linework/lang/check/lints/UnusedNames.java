package linework.lang.check.lints;

import linework.lang.check.Binding;
import linework.lang.check.Check;
import linework.lang.check.Names;
import linework.model.Symbol;
import linework.source.Code;
import linework.source.Diagnostic;

/** Fades a name that the program declares and never reads or calls. */
final class UnusedNames {
  private UnusedNames() {}

  static void report(Check check) {
    for (Binding binding : check.names().declared()) {
      if (!binding.isUsed()) {
        String fate =
            binding.kind() == Symbol.Kind.FUNCTION
                ? "called"
                : binding.writes() > 0 ? "read" : "used";
        check.report(
            Diagnostic.of(
                Code.UNUSED,
                binding.nameSpan(),
                "the "
                    + Names.noun(binding.kind())
                    + " `"
                    + binding.name()
                    + "` is never "
                    + fate));
      }
    }
  }
}
