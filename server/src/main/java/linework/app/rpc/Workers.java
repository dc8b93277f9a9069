package linework.app.rpc;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Runs slow work away from the thread that reads the protocol. */
public record Workers(Executor threads) {

  /** Starts the work. Cancelling the result interrupts it. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public <T> CompletableFuture<T> start(Callable<@Nullable T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Future<?> running =
        submit(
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
  public Future<?> run(Runnable work) {
    return submit(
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

  private Future<?> submit(Runnable work) {
    FutureTask<?> task = new FutureTask<>(work, true);
    threads.execute(task);
    return task;
  }
}
