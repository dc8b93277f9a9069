package linework.backend.runtime;

import java.util.concurrent.CancellationException;
import linework.backend.runtime.text.Text;
import linework.base.source.Code;
import linework.base.source.Phrases;
import org.jspecify.annotations.Nullable;

/** What every operation of one run can ask: its host, its limits, and whether it should stop. */
public final class Context {
  /** Calls up to this depth cost one comparison, and deeper ones are looked at more closely. */
  private static final int SHALLOW = 2_000;

  /** The depth past which no limit can be raised, because no stack would hold it. */
  private static final int DEEPEST = 2_000_000;

  private static final long BYTES_BETWEEN_HEAP_CHECKS = 4L << 20;

  private final Host host;
  private final Settings settings;
  private final long maxCalls;
  private final long maxValueBytes;

  /**
   * Negative once the run is cancelled, so that a call tests both things with one read. It is
   * volatile so that the JIT cannot move that read out of a loop.
   */
  private volatile int unwatchedDepth;

  private long uncheckedBytes;
  private long bytesSincePause;
  private long lastAllocation;
  private long lastDeepCall;
  private @Nullable Thread thread;

  public Context(Host host, Settings settings) {
    this.host = host;
    this.settings = settings;
    this.maxCalls = settings.limits().get(Limit.CALLS);
    this.maxValueBytes = settings.limits().get(Limit.MEMORY);
    this.unwatchedDepth = (int) Math.min(SHALLOW, maxCalls);
  }

  public Host host() {
    return host;
  }

  public Settings settings() {
    return settings;
  }

  public Limits limits() {
    return settings.limits();
  }

  /** Makes the next {@link #poll} or call stop the run, and wakes it. Any thread may do this. */
  public synchronized void cancel() {
    unwatchedDepth = -1;
    if (thread != null) {
      thread.interrupt();
    }
  }

  /** Runs the program on this thread. Only meanwhile does {@link #cancel} interrupt the thread. */
  public void run(Runnable program) {
    synchronized (this) {
      thread = Thread.currentThread();
    }
    try {
      program.run();
    } catch (CancellationException interrupted) {
      // The interrupt from `cancel` found the thread in a wait of the host's or the probe's.
      poll();
      throw interrupted;
    } finally {
      synchronized (this) {
        thread = null;
      }
      // An interrupt that was meant to wake the program would stop its text from being flushed.
      Thread.interrupted();
    }
  }

  public boolean isCancelled() {
    return unwatchedDepth < 0;
  }

  /** Stops the run if it was cancelled. Whatever can take long calls this often; it is one read. */
  public void poll() {
    pollAt(Stop.NOWHERE);
  }

  /** As {@link #poll}, from a loop or call, which the outcome can then point at. */
  public void pollAt(long place) {
    if (unwatchedDepth < 0) {
      throw new Stop(Ending.CANCELLED, 0, place);
    }
  }

  /** Ends the program with a status. */
  @SuppressWarnings("DoNotCallSuggester") // Throwing is how a program ends.
  public void exit(int status) {
    throw new Stop(Ending.FINISHED, status, Stop.NOWHERE);
  }

  /** Fails on behalf of a library function that cannot accept its arguments. */
  @SuppressWarnings("DoNotCallSuggester")
  public void reject(Text message, long place) {
    throw new Failure(Code.BAD_ARGUMENT, message.toString(), "", place);
  }

  /** Allows a call from code that is {@code depth} calls deep, and gives the callee's depth. */
  public int call(int depth, long place) {
    if (depth >= unwatchedDepth) {
      watchCall(depth, place);
    }
    return depth + 1;
  }

  private void watchCall(int depth, long place) {
    pollAt(place);
    lastDeepCall = place;
    if (depth >= DEEPEST) {
      throw outOfStack();
    }
    if (depth >= maxCalls) {
      throw limits()
          .exceeded(
              Limit.CALLS,
              "this call is nested inside "
                  + Phrases.number(maxCalls)
                  + " others that have not ended",
              "a function that calls itself needs a case in which it stops, and each call must come closer to that case",
              place);
    }
  }

  /**
   * Fails if one string or map would be larger than a value may be.
   *
   * @param what "string" or "map"
   */
  public void requireFits(long bytes, String what, long place) {
    if (bytes > maxValueBytes) {
      throw limits()
          .exceeded(
              Limit.MEMORY,
              "this "
                  + what
                  + " would take more than "
                  + Phrases.size(maxValueBytes)
                  + " of memory",
              "look for a loop that makes it larger and never ends",
              place);
    }
  }

  /**
   * Announces an allocation. Nothing announces what is freed, so every few megabytes this looks at
   * the heap itself, and fails while the rest of the process still has room to work.
   */
  public void reserve(long bytes, long place) {
    lastAllocation = place;
    uncheckedBytes += bytes;
    if (uncheckedBytes >= BYTES_BETWEEN_HEAP_CHECKS) {
      bytesSincePause += uncheckedBytes;
      uncheckedBytes = 0;
      pollAt(place);
      if (Heap.couldBeFilledBy(bytesSincePause) && !Heap.hasRoomFor(bytes)) {
        throw outOfMemory();
      }
    }
  }

  /** Says that time has passed, after which what an animation cleared can be forgotten. */
  void paused() {
    bytesSincePause = 0;
  }

  /** The error for a full heap, at the last place known to have used memory. */
  public Failure outOfMemory() {
    return new Failure(
        Code.LIMIT,
        "the program needs more than the "
            + Phrases.size(Heap.capacity())
            + " of memory that Linework has",
        "look for a loop that keeps adding to a drawing, a string or a map; if you need more, use the command line, and set `JDK_JAVA_OPTIONS` to a heap size such as `-Xmx8g`",
        lastAllocation);
  }

  /** The error for a stack that filled before the limit on calls was reached. */
  public Failure outOfStack() {
    return new Failure(
        Code.STACK_OVERFLOW,
        "there is no room for this call, because so many others have not ended",
        "a function that calls itself needs a case in which it stops; work that goes this deep needs a loop",
        lastDeepCall);
  }
}
