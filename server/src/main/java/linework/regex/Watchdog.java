package linework.regex;

import java.lang.reflect.Field;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.joni.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Stops a search that is cancelled or that keeps too many places to go back to. Joni has no limit
 * on its stack, and notices only some interruptions, so a second thread looks on.
 */
final class Watchdog {
  private static final long NANOS_BETWEEN_LOOKS = 4_000_000;

  /** The size of one of Joni's stack entries. */
  private static final int ENTRY_BYTES = 48;

  private final BooleanSupplier cancelled;
  private final long mostEntries;
  private final AtomicReference<@Nullable Matcher> searching = new AtomicReference<>();
  private @Nullable Thread thread;
  private volatile boolean closed;

  Watchdog(BooleanSupplier cancelled, long mostBytes) {
    this.cancelled = cancelled;
    this.mostEntries = mostBytes / ENTRY_BYTES;
  }

  int search(Matcher matcher, int from, int end, int options) {
    if (thread == null) {
      thread = new Thread(this::watch, "linework-regex-watchdog");
      thread.setDaemon(true);
      thread.start();
    }
    searching.lazySet(matcher);
    int found = matcher.search(from, end, options);
    searching.lazySet(null);
    if (found == Matcher.INTERRUPTED) {
      throw new SearchStoppedException();
    }
    return found;
  }

  void close() {
    closed = true;
    LockSupport.unpark(thread);
  }

  private void watch() {
    while (!closed) {
      LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
      Matcher matcher = searching.get();
      if (matcher != null && (cancelled.getAsBoolean() || stackDepth(matcher) > mostEntries)) {
        matcher.interrupt();
      }
    }
  }

  private static int stackDepth(Matcher matcher) {
    try {
      Field depth = matcher.getClass().getSuperclass().getDeclaredField("stk");
      depth.setAccessible(true);
      return depth.getInt(matcher);
    } catch (ReflectiveOperationException changed) {
      throw new LinkageError("this version of Joni keeps its stack elsewhere", changed);
    }
  }
}
