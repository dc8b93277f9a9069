package linework.base.threads;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Work is cancelled by interrupting its thread, and then ends in a {@link CancellationException}.
 */
public final class Cancellation {
  private Cancellation() {}

  /** Whatever can take long calls this now and then. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** What to throw for an {@link InterruptedException}. The thread stays interrupted. */
  public static CancellationException afterInterrupt() {
    Thread.currentThread().interrupt();
    return new CancellationException();
  }

  /**
   * Waits as if the work were done on this thread: an interrupt cancels it, and what it throws,
   * such as the error of a full heap, comes back as itself.
   */
  public static <T extends @Nullable Object> T await(Future<T> work) {
    try {
      return work.get();
    } catch (InterruptedException interrupted) {
      work.cancel(true);
      throw afterInterrupt();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed);
    }
  }
}
