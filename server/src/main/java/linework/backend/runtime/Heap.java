package linework.backend.runtime;

/** The memory that all runs share with the rest of the process. */
final class Heap {
  private Heap() {}

  static long capacity() {
    return Runtime.getRuntime().maxMemory();
  }

  /**
   * Whether an allocation leaves a fair part of the heap free. A collection is asked for only past
   * a higher mark than the one that it must then get under, so that collections stay far apart.
   */
  static boolean hasRoomFor(long bytes) {
    if (used() + bytes <= capacity() * 0.95) {
      return true;
    }
    System.gc();
    return used() + bytes <= capacity() * 0.8;
  }

  /** Whether a run has taken enough memory to be blamed for a full heap, which other runs share. */
  static boolean couldBeFilledBy(long bytes) {
    return bytes > capacity() / 16;
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
