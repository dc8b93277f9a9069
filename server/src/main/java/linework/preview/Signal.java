package linework.preview;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Wakes the threads that wait for news of one document. */
final class Signal {
  private long count;

  synchronized void raise() {
    count++;
    notifyAll();
  }

  /** Waits until the condition holds, and tells whether it did in time. */
  boolean await(long milliseconds, BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(milliseconds);
    while (true) {
      // The condition takes other locks, so it is tested outside this one.
      long seen = count();
      if (condition.getAsBoolean()) {
        return true;
      }
      if (!awaitRaise(seen, deadline)) {
        return false;
      }
    }
  }

  private synchronized long count() {
    return count;
  }

  private synchronized boolean awaitRaise(long seen, long deadline) throws InterruptedException {
    while (count == seen && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    return deadline - System.nanoTime() > 0;
  }
}
