package linework.run;

import java.time.Duration;

/**
 * Measures the processor's time since a program last made progress, so waiting for input is free.
 */
final class StallStopwatch {
  private long lastProgress;
  private long lastProcessorTime;
  private long stalled;

  /** Takes a number that grows whenever the program draws, pauses, reads or writes. */
  long nanos(long progress) {
    long processorTime =
        ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
    // Java's compiler and collector use the processor too, but a program has only one thread.
    long spent = Math.min(processorTime - lastProcessorTime, Deadline.CHECK_INTERVAL.toNanos());
    stalled = progress == lastProgress ? stalled + spent : 0;
    lastProgress = progress;
    lastProcessorTime = processorTime;
    return stalled;
  }
}
