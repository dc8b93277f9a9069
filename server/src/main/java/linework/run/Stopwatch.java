package linework.run;

/** Measures the time that counts against a {@link Deadline}. It is read a few times a second. */
@FunctionalInterface
interface Stopwatch {
  /**
   * The time used so far.
   *
   * @param progress a number that grows whenever the program draws, pauses, reads or writes
   */
  long nanos(long progress);
}
