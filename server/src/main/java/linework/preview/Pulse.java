package linework.preview;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Wakes the threads that wait for news of one document. */
final class Pulse {
  private long beats;

  synchronized void beat() {
    beats++;
    notifyAll();
  }

  /** Waits until the condition holds, and tells whether it did in time. */
  boolean await(long milliseconds, BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(milliseconds);
    while (true) {
      // The condition takes other locks, so it is tested outside this one.
      long seen = beats();
      if (condition.getAsBoolean()) {
        return true;
      }
      if (!awaitBeat(seen, deadline)) {
        return false;
      }
    }
  }

  private synchronized long beats() {
    return beats;
  }

  private synchronized boolean awaitBeat(long seen, long deadline) throws InterruptedException {
    while (beats == seen && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    return deadline - System.nanoTime() > 0;
  }
}
