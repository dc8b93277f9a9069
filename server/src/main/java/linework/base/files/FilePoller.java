package linework.base.files;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import linework.base.threads.DeepThreads;

/**
 * Looks at files again and again, on a thread of its own, and tells when what it sees changes.
 * Looking works on every system and network drive, through links, and for editors that save by
 * renaming, none of which holds for Java's {@code WatchService}.
 */
public final class FilePoller implements AutoCloseable {
  private final Thread thread;

  /**
   * Starts to look. The first look counts as a change.
   *
   * @param look gives something, such as a {@link FileStamp}, that is equal while nothing changes
   */
  public <T> FilePoller(Duration interval, Supplier<T> look, Consumer<T> onChange) {
    thread = new DeepThreads("linework-poller").newThread(() -> poll(interval, look, onChange));
    thread.start();
  }

  /** Stops looking, without waiting. */
  @Override
  public void close() {
    thread.interrupt();
  }

  private static <T> void poll(Duration interval, Supplier<T> look, Consumer<T> onChange) {
    try {
      for (T seen = null; ; Thread.sleep(interval.toMillis())) {
        T now = look.get();
        if (!now.equals(seen)) {
          seen = now;
          onChange.accept(now);
        }
      }
    } catch (InterruptedException | CancellationException closed) {
      // Nobody wants to know any more.
    }
  }
}
