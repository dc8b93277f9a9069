package linework.run.replay.values;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import linework.backend.jvm.Outcome;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Ending;
import linework.backend.runtime.Settings;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Program;
import linework.compiler.ir.Variable;
import linework.run.Run;
import linework.run.replay.Replay;
import linework.run.replay.coverage.Coverage;
import org.jspecify.annotations.Nullable;

/** What one run did: how often each statement ran, and the values of each expression. */
public final class RunRecord {
  private static final Series NO_VALUES = new Series();
  private static final long ONE_MINUTE = 60_000;
  private static final double BRIEF_SECONDS = 2;

  private final Program program;
  private final ValueRecorder recorder;
  private final Coverage coverage;

  private RunRecord(Program program, ValueRecorder recorder, Coverage coverage) {
    this.program = program;
    this.recorder = recorder;
    this.coverage = coverage;
  }

  /** Records a {@link Replay}; of a long run, only the start. Nothing if time runs out. */
  public static Optional<RunRecord> of(Run run) {
    Program program = run.program();
    ValueRecorder recorder = new ValueRecorder(program);
    Outcome outcome = new Replay(run).follow(recorder, new SilentCanvas()).orElse(null);
    if (outcome == null) {
      return Optional.empty();
    }
    if (outcome.ending() == Ending.FINISHED) {
      recorder.finish();
    }
    return Optional.of(new RunRecord(program, recorder, recorder.coverage(program, outcome)));
  }

  /** A record for someone who is waiting. A run that takes long to record counts as no run. */
  public static RunRecord brief(Run run) {
    Settings settings = run.settings().keepingFractals();
    return of(run.withSettings(settings)
            .withDuration(Math.min(settings.duration(), ONE_MINUTE))
            .withSeconds(BRIEF_SECONDS))
        .orElseGet(() -> ofNoRun(run.program()));
  }

  /** Stands in for a run that could not be followed. No statement has run. */
  public static RunRecord ofNoRun(Program program) {
    Coverage none = new Coverage(program, new IdentityHashMap<>(), Ending.CANCELLED);
    return new RunRecord(program, new ValueRecorder(program), none);
  }

  /** The program that ran. Only its own expressions and statements are known here. */
  public Program program() {
    return program;
  }

  public Coverage coverage() {
    return coverage;
  }

  /** Whether the run went on after the record's end. */
  public boolean isPartial() {
    return coverage.ending() == Ending.CANCELLED;
  }

  public Series valuesOf(Expr expr) {
    return recorder.expressions.getOrDefault(expr, NO_VALUES);
  }

  /** All that was stored in a variable or passed to it. */
  public Series valuesOf(Variable variable) {
    return recorder.variables.getOrDefault(variable, NO_VALUES);
  }

  /** Every assignment and declaration, whether it ran or not. */
  public List<Store> stores() {
    return recorder.stores;
  }

  /** The variable that a value is stored in, or the parameter that it is passed to. */
  public @Nullable Variable destinationOf(Expr value) {
    return recorder.destinations.get(value);
  }
}
