package linework.threads;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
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

  /** Does the work on a new thread, and {@linkplain #await waits} for it. */
  public <T> T call(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    newThread(task).start();
    return await(task);
  }

  /**
   * Waits as if the work were done on this thread: an interrupt is passed on to it, and an error
   * such as a full heap comes back as itself.
   *
   * @throws CancellationException if this thread is interrupted
   */
  public static <T> T await(Future<T> work) {
    try {
      return work.get();
    } catch (InterruptedException interrupted) {
      work.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(failed.getCause());
    }
  }
}
