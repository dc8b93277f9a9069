package linework.features.debug;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import linework.backend.jvm.Probe;
import linework.backend.jvm.SilentCanvas;
import linework.backend.jvm.Value;
import linework.backend.runtime.Context;
import linework.backend.runtime.Ending;
import linework.backend.runtime.Failure;
import linework.backend.runtime.Stop;
import linework.backend.runtime.World;
import linework.base.command.Refusal;
import linework.base.source.Span;
import org.jspecify.annotations.Nullable;

/** Works out expressions in the calls of one run, under a time limit, and changes nothing. */
final class Evaluator {
  static final int SECONDS = 1;

  /** The depth of no call, where only the globals are in scope. */
  static final int GLOBAL = -1;

  private static final Probe.Site GLOBAL_SITE = new Probe.Site(null, Span.at(0), null);

  private record Key(String text, boolean isCondition) {}

  private record Running(Context context, long number) {}

  private final Debuggee debuggee;
  private final Journal journal;
  private final Stepper stepper;

  /** A breakpoint's condition may be asked for millions of times. */
  private final IdentityHashMap<Probe.Site, Map<Key, CompiledExpression>> compiled =
      new IdentityHashMap<>();

  private long started;
  private volatile @Nullable Running running;
  private @Nullable Running seenByTimer;

  Evaluator(Debuggee debuggee, Journal journal, Stepper stepper) {
    this.debuggee = debuggee;
    this.journal = journal;
    this.stepper = stepper;
  }

  /**
   * Works out an expression in the call at a depth.
   *
   * @throws Refusal with the checker's message, or that of a run-time error
   */
  Evaluation evaluate(int depth, String text) {
    return run(depth, new Key(text, false));
  }

  boolean holds(int depth, String condition) {
    Value value = run(depth, new Key(condition, true)).value();
    return value != null && value.held().equals(true);
  }

  /**
   * Cancels an expression that has been running since the previous tick. One timer ticks every
   * {@link #SECONDS}, which costs far less than a timer for each expression.
   */
  void tick() {
    Running now = running;
    if (now != null && now.equals(seenByTimer)) {
      now.context.cancel();
    }
    seenByTimer = now;
  }

  private Evaluation run(int depth, Key key) {
    Probe.Site site = depth == GLOBAL ? GLOBAL_SITE : stepper.site(depth);
    Map<Key, CompiledExpression> here = compiled.computeIfAbsent(site, unused -> new HashMap<>());
    CompiledExpression expression = here.get(key);
    try {
      if (expression == null || expression.context().isCancelled()) {
        World scratch = debuggee.run().newWorld(journal.scratchHost(new SilentCanvas()));
        expression = new CompiledExpression(debuggee, site, key.text, key.isCondition, scratch);
        here.put(key, expression);
      }
      running = new Running(expression.context(), ++started);
      return expression.run(stepper, depth, stepper.world);
    } catch (Failure failure) {
      throw Refusal.because(failure.diagnostic().messageAndHelp());
    } catch (Stop stop) {
      throw Refusal.because(
          stop.ending() == Ending.CANCELLED
              ? "this was still working after " + SECONDS + " s, so the debugger gave it up"
              : "this would end the program, so it has no value");
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw Refusal.because("there is too little memory to work this out");
    } finally {
      running = null;
    }
  }
}
