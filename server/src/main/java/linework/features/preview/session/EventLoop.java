package linework.features.preview.session;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import linework.base.threads.DeepThreads;

/**
 * The one thread that reads and changes the state of previews, a message at a time. All documents
 * share it, so a message must never wait for anything.
 */
public final class EventLoop {
  private static final ScheduledExecutorService THREAD =
      Executors.newSingleThreadScheduledExecutor(new DeepThreads("linework-preview"));

  private EventLoop() {}

  /** Sends a message, from any thread. Messages are handled in the order in which they came. */
  static void post(Runnable message) {
    THREAD.execute(loggingBugs(message));
  }

  /** Sends a message and waits for its result. */
  public static <T> T ask(Supplier<T> message) {
    return CompletableFuture.supplyAsync(message, THREAD).join();
  }

  /** The {@link Scheduler} that follows the real clock. */
  public static Future<?> postAfter(Duration delay, Runnable message) {
    return THREAD.schedule(loggingBugs(message), delay.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** A scheduled executor would keep the exception in a future that nobody reads. */
  @SuppressWarnings("CatchAndPrintStackTrace") // Standard error is the log.
  private static Runnable loggingBugs(Runnable message) {
    return () -> {
      try {
        message.run();
      } catch (RuntimeException | Error bug) {
        bug.printStackTrace();
      }
    };
  }
}
