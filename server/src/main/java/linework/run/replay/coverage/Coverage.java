package linework.run.replay.coverage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Ending;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Walk;
import linework.run.Run;
import linework.run.replay.Replay;
import org.jspecify.annotations.Nullable;

/** How often each of the user's statements started in one run. */
public final class Coverage {
  private final IdentityHashMap<Stmt, Long> counts;
  private final Ending ending;
  private final List<Entry> entries = new ArrayList<>();

  /**
   * One statement, which may be a block.
   *
   * @param parent null for the body of a function, and for the program's start
   * @param function null in the program's start
   */
  public record Entry(Stmt stmt, @Nullable Entry parent, @Nullable Function function, long count) {
    public boolean ran() {
      return count > 0;
    }
  }

  public Coverage(Program program, IdentityHashMap<Stmt, Long> counts, Ending ending) {
    this.counts = counts;
    this.ending = ending;
    add(program.start(), null, null);
    for (Function function : program.ownFunctions()) {
      add(function.body(), null, function);
    }
    entries.sort(Comparator.comparingInt(entry -> entry.stmt.span().start()));
  }

  /** Counts a run's statements by a {@link Replay}. Nothing if time runs out. */
  public static Optional<Coverage> of(Run run) {
    StatementCounter counter = new StatementCounter();
    return new Replay(run)
        .follow(counter, new SilentCanvas())
        .map(outcome -> counter.coverage(run.program(), outcome));
  }

  /** In the order of the text. */
  public List<Entry> entries() {
    return entries;
  }

  public long count(Stmt stmt) {
    return counts.getOrDefault(stmt, 0L);
  }

  public Ending ending() {
    return ending;
  }

  private void add(Stmt stmt, @Nullable Entry parent, @Nullable Function function) {
    Entry entry = new Entry(stmt, parent, function, count(stmt));
    entries.add(entry);
    Walk.statements(stmt).forEach(inner -> add(inner, entry, function));
  }
}
