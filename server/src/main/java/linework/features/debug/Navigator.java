package linework.features.debug;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import linework.base.source.Diagnostic;
import linework.features.debug.Debugger.Move;
import linework.features.debug.StopCause.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Moves through a run in both directions. Each move takes as long as the program does, and gives
 * the cause of its stop, or null if the program has come to its end.
 */
final class Navigator {
  private final Debuggee debuggee;
  private final Journal journal;
  private final Debugger.Listener listener;

  /** Where each of the latest steps started, so that stepping back can undo them. */
  private final Deque<Long> stepsTaken = new ArrayDeque<>();

  // Other threads use these while a move is under way.
  private final AtomicBoolean interruption = new AtomicBoolean();
  private volatile Breakpoints breakpoints = Breakpoints.NONE;
  private volatile boolean pausing;
  private volatile boolean cancelled;
  private volatile Stepper stepper;

  private BreakpointTracker tracker;

  /** The latest stop that the current move has found. */
  private @Nullable StopCause found;

  /** The step of {@link #found}, in a search backwards. */
  private long foundAt;

  Navigator(Debuggee debuggee, Journal journal, Debugger.Listener listener) {
    this.debuggee = debuggee;
    this.journal = journal;
    this.listener = listener;
    this.stepper = new Stepper(debuggee, journal, interruption);
    this.tracker = newTracker(breakpoints);
  }

  void setBreakpoints(Breakpoints wanted) {
    breakpoints = wanted;
    interruption.set(true);
  }

  void pause() {
    pausing = true;
    interruption.set(true);
  }

  void forgetPause() {
    pausing = false;
  }

  /** Makes any move, now or later, throw a {@link CancellationException}. */
  void cancel() {
    cancelled = true;
    stepper.close();
  }

  void tick() {
    stepper.evaluator.tick();
  }

  StoppedProgram program() {
    return new StoppedProgram(debuggee, stepper);
  }

  /** The exit status of a program that has ended. */
  int status() {
    return stepper.outcome().status();
  }

  @Nullable StopCause enter() {
    StopCause cause = forward(Stepper.ANY_DEPTH, () -> true);
    return cause == null || stepper.hasEnded() ? cause : StopCause.of(Reason.ENTRY);
  }

  /** Goes to the step that draws a stroke, past any breakpoints. */
  @Nullable StopCause findStroke(long stroke) {
    BooleanSupplier isDrawn = () -> stepper.strokes() > stroke;
    while (!isDrawn.getAsBoolean()) {
      if (stepper.hasEnded()) {
        return causeAtEnd();
      }
      if (pausing && stepper.step() > 0) {
        return StopCause.of(Reason.PAUSE);
      }
      stepper.run(Stepper.NO_END, place -> false, Stepper.ANY_DEPTH, isDrawn);
    }
    rewindTo(stepper.step() - 1);
    return StopCause.of(Reason.STEP);
  }

  @Nullable StopCause move(Move move) {
    long from = stepper.step();
    int level = from == 0 ? 0 : stepper.level();
    // A level is one less than its depth inside `main`. Deeper calls run at full speed.
    int deepest = level + 1;
    StopCause cause =
        switch (move) {
          case CONTINUE -> forward(Stepper.NO_DEPTH, () -> false);
          case STEP_IN -> forward(Stepper.ANY_DEPTH, () -> true);
          case STEP_OVER ->
              forward(
                  deepest,
                  () -> stepper.level() < level || (stepper.level() == level && !isAfterCall()));
          case STEP_OUT -> forward(deepest, () -> stepper.level() < level);
          case STEP_BACK ->
              backTo(stepsTaken.isEmpty() ? stepper.previousStep() : stepsTaken.pop());
          case REVERSE_CONTINUE -> backward();
        };
    if (cause == null || cause.reason() != Reason.STEP) {
      stepsTaken.clear();
    } else if (move != Move.STEP_BACK) {
      stepsTaken.push(from);
    }
    return cause;
  }

  private boolean isAfterCall() {
    return stepper.point().kind() == StepTable.Kind.RETURN;
  }

  /**
   * Runs to a breakpoint, a pause, the end, or the first step at which {@code arrived} holds.
   *
   * @param deepest the depth of the deepest call in which {@code arrived} can hold
   */
  private @Nullable StopCause forward(int deepest, BooleanSupplier arrived) {
    if (stepper.hasEnded()) {
      return null;
    }
    while (true) {
      followBreakpoints();
      if (pausing) {
        interruption.set(true);
      }
      stepper.canvas.paced = deepest == Stepper.NO_DEPTH && tracker.breakpoints.isEmpty();
      found = null;
      stepper.run(Stepper.NO_END, tracker::looksAt, deepest, () -> stopsHere(arrived));
      if (stepper.hasEnded()) {
        return causeAtEnd();
      }
      if (found != null || pausing) {
        return found != null ? found : StopCause.of(Reason.PAUSE);
      }
    }
  }

  private boolean stopsHere(BooleanSupplier arrived) {
    StopCause change = tracker.afterChange();
    StopCause hit = tracker.beforeStep(listener::logged);
    found = change != null ? change : hit;
    boolean atBrace = stepper.point().kind() == StepTable.Kind.END;
    if (found == null && !atBrace && arrived.getAsBoolean()) {
      found = StopCause.of(Reason.STEP);
    }
    return found != null;
  }

  /** The last statement may have failed, or have changed a variable that is watched. */
  private @Nullable StopCause causeAtEnd() {
    Diagnostic failure = stepper.failure();
    return failure != null ? StopCause.of(Reason.ERROR, failure.message()) : tracker.afterChange();
  }

  private StopCause backTo(long step) {
    if (step < 1) {
      return StopCause.of(Reason.ENTRY, "This is the start of the program.");
    }
    rewindTo(step);
    return StopCause.of(Reason.STEP);
  }

  /**
   * Replays the run to find the last breakpoint before this step, and then replays up to it.
   * Testing conditions can take far longer than the run did, so a pause gives the search up.
   */
  private StopCause backward() {
    long here = stepper.step();
    StopCause atStart =
        StopCause.of(
            Reason.ENTRY,
            breakpoints.onVariables().isEmpty()
                ? "This is the start of the program."
                : "Nothing changes the value between the start of the program and where you were.");
    found = null;
    foundAt = 1;
    if (!breakpoints.isEmpty()) {
      restart();
      tracker = newTracker(breakpoints);
      while (stepper.step() < here && !stepper.hasEnded()) {
        if (pausing) {
          rewindTo(here);
          return StopCause.of(Reason.PAUSE);
        }
        runTowards(here, tracker::looksAt, () -> noteStopsBefore(here));
      }
      if (stepper.hasEnded()) {
        note(tracker.afterChange(), here - 1);
      }
    }
    rewindTo(foundAt);
    return found != null ? found : atStart;
  }

  /** Backwards, a data breakpoint stops on the statement that makes the change, not after it. */
  private void noteStopsBefore(long end) {
    note(tracker.afterChange(), stepper.step() - 1);
    if (stepper.step() < end) {
      note(tracker.beforeStep(null), stepper.step());
    }
  }

  private void note(@Nullable StopCause cause, long step) {
    if (cause != null) {
      found = cause;
      foundAt = step;
    }
  }

  /** Hits are counted from the program's start, so a count means the same in both directions. */
  private void followBreakpoints() {
    for (Breakpoints wanted = breakpoints;
        !tracker.breakpoints.equals(wanted);
        wanted = breakpoints) {
      if (wanted.countHits() && stepper.step() > 0) {
        rewindTo(stepper.step());
      } else {
        tracker = newTracker(wanted);
      }
    }
  }

  /** Starts a fresh run, and takes it to a step. */
  private void rewindTo(long step) {
    Breakpoints wanted = breakpoints;
    restart();
    if (wanted.countHits()) {
      tracker = newTracker(wanted);
      runTo(step, tracker::looksAt, this::countHits);
    } else {
      runTo(step, place -> false, () -> {});
      tracker = newTracker(wanted);
    }
  }

  private void countHits() {
    tracker.afterChange();
    tracker.beforeStep(null);
  }

  private void runTo(long step, IntPredicate where, Runnable onTheWay) {
    while (stepper.step() < step && !stepper.hasEnded()) {
      runTowards(step, where, onTheWay);
    }
  }

  /** Runs to a step, or until the run is interrupted. */
  private void runTowards(long step, IntPredicate where, Runnable onTheWay) {
    stepper.run(
        step,
        where,
        Stepper.NO_DEPTH,
        () -> {
          onTheWay.run();
          return false;
        });
  }

  private void restart() {
    stepper.close();
    stepper = new Stepper(debuggee, journal, interruption);
    if (cancelled) {
      throw new CancellationException();
    }
  }

  private BreakpointTracker newTracker(Breakpoints wanted) {
    return new BreakpointTracker(debuggee, wanted, stepper);
  }
}
