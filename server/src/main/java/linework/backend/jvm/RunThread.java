package linework.backend.jvm;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;
import linework.base.threads.DeepThreads;

/** Work on a new thread whose stack has room for deep trees and deep recursion. */
public final class RunThread {
  private static final long LARGEST_STACK = 1L << 30;
  private static final long BYTES_PER_CALL = 4096;

  private RunThread() {}

  public static <T> CompletableFuture<T> start(Settings settings, Supplier<T> work) {
    long calls = Math.min(settings.limits().get(Limit.CALLS), LARGEST_STACK / BYTES_PER_CALL);
    long stack = Math.max(DeepThreads.USUAL_STACK, calls * BYTES_PER_CALL);
    DeepThreads threads = new DeepThreads("linework-run", stack);
    return CompletableFuture.supplyAsync(work, task -> threads.newThread(task).start());
  }
}
