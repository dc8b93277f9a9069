package linework.features.preview.session;

import java.time.Duration;
import java.util.concurrent.Future;

/** Sends the {@link EventLoop} a message later. Tests have one whose clock they move themselves. */
@FunctionalInterface
public interface Scheduler {
  /** Cancelling the future takes the message back. */
  Future<?> postAfter(Duration delay, Runnable message);
}
