package linework.features.preview.session;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import linework.base.threads.Cancellation;
import org.jspecify.annotations.Nullable;

/** A request for a scene whose sender is waiting. Only {@link #await} is off the event loop. */
final class OpenRequest {
  /** The id of no run, for a wait that a new run does not start afresh. */
  static final long ANY_RUN = -1;

  final SceneRequest wanted;
  private final CompletableFuture<@Nullable SceneSnapshot> reply = new CompletableFuture<>();
  private final Timeout timeout;
  private @Nullable Wait current;

  /** What a request waits for, in this order. */
  enum Step {
    NEWS,
    RUN,
    BLANK,
    SEARCH
  }

  private record Wait(Step step, long runId) {}

  OpenRequest(SceneRequest wanted, Scheduler scheduler) {
    this.wanted = wanted;
    this.timeout = new Timeout(scheduler);
  }

  /** Whether it may go on waiting. The time starts afresh for each step and each run. */
  boolean mayWait(Step step, long runId, Duration limit, Runnable onTimeout) {
    Wait next = new Wait(step, runId);
    if (!next.equals(current)) {
      current = next;
      timeout.start(limit, onTimeout);
    }
    return !timeout.hasPassed();
  }

  boolean isAnswered() {
    return reply.isDone();
  }

  /** Answers with a scene, or with null for none. Only the first answer counts. */
  void answer(@Nullable SceneSnapshot scene) {
    timeout.cancel();
    reply.complete(scene);
  }

  void fail(Throwable failure) {
    timeout.cancel();
    reply.completeExceptionally(failure);
  }

  /** Waits for the answer. A failure, such as a refusal or a full heap, is thrown as itself. */
  @Nullable SceneSnapshot await() {
    return Cancellation.await(reply);
  }
}
