package linework.lsp;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import linework.threads.DeepThreads;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Threads for everything slow. There is always a free one, so no request waits behind another. */
final class Workers {
  private final ExecutorService pool =
      Executors.newCachedThreadPool(new DeepThreads("linework-worker"));

  /** Starts the work. Cancelling the result interrupts it. */
  @SuppressWarnings("FutureReturnValueIgnored")
  <T extends @Nullable Object> CompletableFuture<T> start(Callable<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Future<?> running =
        pool.submit(
            () -> {
              try {
                result.complete(work.call());
              } catch (OutdatedException outdated) {
                result.completeExceptionally(
                    Errors.of(ResponseErrorCode.ContentModified, "The text has changed since."));
              } catch (Throwable failure) {
                result.completeExceptionally(failure);
              }
            });
    result.whenComplete(
        (value, failure) -> {
          if (result.isCancelled()) {
            running.cancel(true);
          }
        });
    return result;
  }

  /** Starts work that answers no request, so that its failure can only be logged. */
  Future<?> run(Runnable work) {
    return pool.submit(
        () -> {
          try {
            work.run();
          } catch (Throwable failure) {
            if (!Errors.isCancellation(failure)) {
              failure.printStackTrace();
            }
          }
        });
  }

  void stop() {
    pool.shutdownNow();
  }
}
