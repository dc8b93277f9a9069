package linework.engine;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import linework.runtime.Limit;
import linework.runtime.Settings;

/** Work on a new thread whose stack has room for deep trees and deep recursion. */
final class Task<T> {
  // A stack takes memory only as far as it is used.
  private static final long SMALLEST_STACK = 256L << 20;
  private static final long LARGEST_STACK = 1L << 30;
  private static final long BYTES_PER_CALL = 4096;

  private final CompletableFuture<T> result = new CompletableFuture<>();

  Task(Settings settings, Supplier<T> work) {
    long calls = Math.min(settings.limits().get(Limit.CALLS), LARGEST_STACK / BYTES_PER_CALL);
    Thread thread =
        new Thread(
            null,
            () -> complete(work),
            "linework-run",
            Math.max(SMALLEST_STACK, calls * BYTES_PER_CALL));
    thread.setDaemon(true);
    thread.start();
  }

  private void complete(Supplier<T> work) {
    try {
      result.complete(work.get());
    } catch (RuntimeException | Error e) {
      result.completeExceptionally(e);
    }
  }

  CompletableFuture<T> result() {
    return result;
  }
}
