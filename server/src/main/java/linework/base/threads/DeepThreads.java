package linework.base.threads;

import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;

/**
 * Makes threads with large stacks, which never keep the process alive. Only the part of a stack
 * that is used takes up memory.
 */
public record DeepThreads(String name, long stackBytes) implements ThreadFactory {
  /** Enough to parse, check and walk the deepest syntax tree. */
  public static final long USUAL_STACK = 256L << 20;

  public DeepThreads(String name) {
    this(name, USUAL_STACK);
  }

  @Override
  public Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, name, stackBytes);
    thread.setDaemon(true);
    return thread;
  }

  /** Does the work on a new thread, and {@linkplain Cancellation#await waits} for it. */
  public <T> T call(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    newThread(task).start();
    return Cancellation.await(task);
  }
}
