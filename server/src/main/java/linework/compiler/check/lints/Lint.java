package linework.compiler.check.lints;

import java.util.List;
import linework.compiler.check.CheckContext;
import linework.compiler.ir.Stmt;

/**
 * Warns about code that is valid, and probably not meant. A lint runs when the whole file has been
 * checked, and even if it has errors: wrong expressions then have the type {@code UNKNOWN}.
 */
@FunctionalInterface
public interface Lint {
  /** Every lint, for every language. */
  List<Lint> ALL = List.of(UnreachableCode::report, (check, bodies) -> UnusedNames.report(check));

  /**
   * Reports through {@link CheckContext#report}.
   *
   * @param bodies the IR of each of the file's functions, and then of what runs first
   */
  void report(CheckContext check, List<Stmt.Block> bodies);
}
