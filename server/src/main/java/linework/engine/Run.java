package linework.engine;

import java.util.concurrent.CompletableFuture;
import linework.ir.Program;
import linework.runtime.Context;
import linework.runtime.Host;
import linework.runtime.Settings;

/** One run of a program, compiled and executed on a thread of its own. */
public final class Run {
  private final Context context;
  private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();

  private Run(Context context) {
    this.context = context;
  }

  public static Run start(Program program, Host host, Settings settings) {
    Run run = new Run(new Context(host, settings));
    run.outcome.completeExceptionally(new UnsupportedOperationException("no compiler yet"));
    return run;
  }

  /** Stops the run soon, without waiting for it. */
  public void cancel() {
    context.cancel();
  }

  public CompletableFuture<Outcome> outcome() {
    return outcome;
  }
}
