package linework.run.replay.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import linework.backend.jvm.Outcome;
import linework.backend.jvm.Probe;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;

/** Counts how often each statement starts. */
public class StatementCounter extends Probe {
  private final List<Stmt> statements = new ArrayList<>();
  private long[] counts = new long[64];

  @Override
  public int watch(Step step) {
    if (step.again()) {
      return UNWATCHED;
    }
    if (statements.size() == counts.length) {
      counts = Arrays.copyOf(counts, 2 * counts.length);
    }
    statements.add(step.stmt());
    return statements.size() - 1;
  }

  @Override
  public void before(int depth, int step) {
    counts[step]++;
  }

  /** The counts of a replay that has ended. */
  public final Coverage coverage(Program program, Outcome outcome) {
    IdentityHashMap<Stmt, Long> byStatement = new IdentityHashMap<>();
    for (int step = 0; step < statements.size(); step++) {
      byStatement.merge(statements.get(step), counts[step], Long::sum);
    }
    return new Coverage(program, byStatement, outcome.ending());
  }

  protected final Stmt statement(int step) {
    return statements.get(step);
  }
}
