package linework.features.debug;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import linework.base.command.Refusal;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.base.threads.DeepThreads;
import org.jspecify.annotations.Nullable;

/**
 * Debugs one program. Its methods return at once, and a listener hears where each move has led. One
 * thread at a time may call them.
 */
public final class Debugger implements AutoCloseable {
  /** The exit status of a program that fails, as on the command line. */
  private static final int FAILED = 3;

  /** The ways to go on from a stop. */
  public enum Move {
    CONTINUE,
    STEP_IN,
    STEP_OVER,
    STEP_OUT,
    STEP_BACK,
    REVERSE_CONTINUE
  }

  /** Hears what the program does. The debugger's threads call it, but never two at once. */
  public interface Listener {
    /** Text that the program has printed. A replay of the same steps does not report it again. */
    void printed(String text);

    /** A log message, or a note that does not stop the run. */
    void logged(Span span, String message);

    void failed(Diagnostic error);

    void stopped(StopCause cause, StoppedProgram program);

    void ended(int status);
  }

  private final Debuggee debuggee;
  private final Listener listener;
  private final Navigator navigator;

  /** One thread moves the program, and the other keeps the time for expressions. */
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(2, new DeepThreads("linework-debug"));

  private volatile @Nullable StoppedProgram stopped;
  private volatile boolean ended;

  /** With no {@code realFiles}, the program reads none, and those that it writes stay in memory. */
  public Debugger(Debuggee debuggee, boolean realFiles, Listener listener) {
    this.debuggee = debuggee;
    this.listener = listener;
    this.navigator = new Navigator(debuggee, new Journal(debuggee, realFiles, listener), listener);
    var unused =
        threads.scheduleWithFixedDelay(
            navigator::tick, Evaluator.SECONDS, Evaluator.SECONDS, TimeUnit.SECONDS);
  }

  /** The breakpoints take effect at once, even while the program runs. */
  public void setBreakpoints(Breakpoints breakpoints) {
    if (!debuggee.launch().noDebug()) {
      navigator.setBreakpoints(breakpoints);
    }
  }

  public void start() {
    Launch launch = debuggee.launch();
    Long stroke = launch.stopAtStroke();
    if (launch.noDebug() || (stroke == null && !launch.stopOnEntry())) {
      travel(() -> navigator.move(Move.CONTINUE));
    } else {
      travel(() -> stroke == null ? navigator.enter() : navigator.findStroke(stroke));
    }
  }

  /**
   * The stop that the program is at.
   *
   * @throws Refusal unless the program has stopped
   */
  public StoppedProgram stoppedProgram() {
    StoppedProgram program = stopped;
    if (program == null) {
      throw Refusal.because(
          ended ? "The program has ended." : "The program has not stopped. Pause it first.");
    }
    return program;
  }

  public boolean isStopped() {
    return stopped != null;
  }

  /** The program must be stopped. */
  public void move(Move move) {
    travel(() -> navigator.move(move));
  }

  public void pause() {
    if (!debuggee.launch().noDebug()) {
      navigator.pause();
    }
  }

  /** Ends the program, and waits until it has. The listener hears no more. */
  @Override
  public void close() {
    ended = true;
    stopped = null;
    navigator.cancel();
    threads.shutdown();
    try {
      var unused = threads.awaitTermination(2L * Evaluator.SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Makes a move on the debugger's thread. The move gives null if the program ends. */
  private void travel(Supplier<@Nullable StopCause> move) {
    stopped = null;
    navigator.forgetPause();
    threads.execute(
        () -> {
          try {
            arrive(move.get());
          } catch (CancellationException closed) {
            // Nobody is listening.
          } catch (RuntimeException | Error bug) {
            bug.printStackTrace();
            listener.logged(
                Span.at(0), "Linework could not run this program; its log has the details");
            end(FAILED);
          }
        });
  }

  private void arrive(@Nullable StopCause cause) {
    StoppedProgram program = navigator.program();
    Diagnostic failure = program.failure();
    if (failure != null && cause != null) {
      listener.failed(failure);
    }
    // A program that fails before its first step has no state to show.
    if (cause == null || debuggee.launch().noDebug() || (failure != null && program.step() == 1)) {
      end(failure == null ? navigator.status() : FAILED);
    } else if (!ended) {
      stopped = program;
      listener.stopped(cause, program);
    }
  }

  private void end(int status) {
    if (!ended) {
      ended = true;
      listener.ended(status);
    }
  }
}
