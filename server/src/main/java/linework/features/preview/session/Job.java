package linework.features.preview.session;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import linework.base.threads.Cancellation;
import linework.base.threads.DeepThreads;
import org.jspecify.annotations.Nullable;

/**
 * The latest result for a key, worked out in the background. Asking for another key stops the work
 * on the one before. It belongs to the event loop, where the end of the work is one more message.
 */
final class Job<K, V> {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(new DeepThreads("linework-preview-job"));

  private final Runnable onDone;
  private @Nullable K key;
  private @Nullable Work work;

  /**
   * Set by a message, and not read from the future. An edit makes the old text's analysis fail, and
   * the event loop must hear of the edit first, or it would blame that failure on the new text.
   */
  private boolean done;

  Job(Runnable onDone) {
    this.onDone = onDone;
  }

  /** Starts the work for a key, unless that is already the job's key. */
  void want(K wanted, Supplier<Optional<V>> task) {
    if (!isFor(wanted)) {
      start(wanted, task);
    }
  }

  /** Starts the work for a key. Stopping it interrupts the task's thread. */
  void start(K wanted, Supplier<Optional<V>> task) {
    stop();
    key = wanted;
    work = new Work(task);
    THREADS.execute(work);
  }

  /** Says that there is nothing to find for a key, which takes no work. */
  void settle(K wanted) {
    stop();
    key = wanted;
    done = true;
  }

  /** Stops the work, and forgets the key and the result. */
  void stop() {
    if (work != null) {
      work.cancel(true);
    }
    key = null;
    work = null;
    done = false;
  }

  Optional<K> key() {
    return Optional.ofNullable(key);
  }

  boolean isFor(K wanted) {
    return wanted.equals(key);
  }

  boolean isDone() {
    return done;
  }

  boolean isWorking() {
    return key != null && !done;
  }

  /** What the work found, if it is done. If it failed, this throws the failure. */
  Optional<V> result() {
    return done && work != null ? Cancellation.await(work) : Optional.empty();
  }

  /** For work that only adds to a scene, whose failure must not cost the viewer its picture. */
  @SuppressWarnings("CatchAndPrintStackTrace") // Standard error is the log.
  static <V> Supplier<Optional<V>> orNothing(Supplier<Optional<V>> task) {
    return () -> {
      try {
        return task.get();
      } catch (CancellationException replaced) {
        return Optional.empty();
      } catch (RuntimeException | VirtualMachineError bug) {
        bug.printStackTrace();
        return Optional.empty();
      }
    };
  }

  private final class Work extends FutureTask<Optional<V>> {
    Work(Supplier<Optional<V>> task) {
      super(task::get);
    }

    @Override
    protected void done() {
      EventLoop.post(
          () -> {
            if (equals(work)) {
              done = true;
              onDone.run();
            }
          });
    }
  }
}
