package linework.features.preview.session;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A question about a run, which a replay answers in the background. It belongs to the event loop.
 */
abstract class ReplayJob<T> {
  private @Nullable Future<?> replay;
  private @Nullable T found;
  private boolean done;

  /**
   * Waits for a replay. One that fails or runs out of time finds nothing.
   *
   * @param read works on the replay's thread
   */
  @SuppressWarnings("FutureReturnValueIgnored")
  final <R> void follow(
      CompletableFuture<R> started, Function<R, Optional<T>> read, Runnable onDone) {
    replay = started;
    started
        .thenApply(read)
        .exceptionally(stopped -> Optional.empty())
        .thenAcceptAsync(
            answer -> {
              settle(answer.orElse(null));
              onDone.run();
            },
            EventLoop::post);
  }

  final void settle(@Nullable T answer) {
    found = answer;
    done = true;
  }

  final boolean isDone() {
    return done;
  }

  final @Nullable T found() {
    return found;
  }

  void cancel() {
    if (replay != null) {
      replay.cancel(true);
    }
  }
}
