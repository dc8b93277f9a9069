package linework.lang.check.lints;

import linework.lang.check.CheckContext;
import linework.lang.check.names.Binding;
import linework.lang.check.names.SymbolTable;
import linework.model.Symbol;
import linework.source.Code;
import linework.source.Diagnostic;

/** Fades a name that the program declares and never reads or calls. */
final class UnusedNames {
  private UnusedNames() {}

  static void report(CheckContext check) {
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
                    + SymbolTable.noun(binding.kind())
                    + " `"
                    + binding.name()
                    + "` is never "
                    + fate));
      }
    }
  }
}
