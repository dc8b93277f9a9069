package linework.engine;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import linework.runtime.Limit;
import linework.runtime.Settings;
import linework.threads.DeepThreads;

/** Work on a new thread whose stack has room for deep trees and deep recursion. */
final class Task<T> {
  private static final long LARGEST_STACK = 1L << 30;
  private static final long BYTES_PER_CALL = 4096;

  private final CompletableFuture<T> result = new CompletableFuture<>();

  Task(Settings settings, Supplier<T> work) {
    long calls = Math.min(settings.limits().get(Limit.CALLS), LARGEST_STACK / BYTES_PER_CALL);
    long stack = Math.max(DeepThreads.USUAL_STACK, calls * BYTES_PER_CALL);
    new DeepThreads("linework-run", stack).newThread(() -> complete(work)).start();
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
