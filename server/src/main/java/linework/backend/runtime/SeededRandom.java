package linework.backend.runtime;

import linework.base.source.Code;

/** The random numbers of a run: SplitMix64, whose state starts as the seed. */
public final class SeededRandom {
  private static final long STRIDE = 0x9E3779B97F4A7C15L;

  private long state;

  SeededRandom(long seed) {
    state = seed;
  }

  /** The next 64 bits without their lowest one, modulo {@code n}. */
  public long below(long n, long place) {
    if (n < 1) {
      throw new Failure(
          Code.BAD_ARGUMENT,
          "`random` needs a number of at least 1, but this is " + n,
          "`random(n)` picks one of the numbers from 0 to n - 1, so `random(6)` has six choices",
          place);
    }
    return (next() >>> 1) % n;
  }

  /** From 0 up to 1, from the highest 24 bits. */
  public float nextFloat() {
    return (next() >>> 40) * 0x1p-24f;
  }

  public double nextDouble() {
    return fraction(next());
  }

  /** From 0 up to 1, from the highest 53 bits. */
  static double fraction(long bits) {
    return (bits >>> 11) * 0x1p-53;
  }

  void imitate(SeededRandom other) {
    state = other.state;
  }

  long next() {
    long bits = bitsAt(state, 0);
    state += STRIDE;
    return bits;
  }

  /** The bits that a generator with this seed gives after {@code index} others. */
  static long bitsAt(long seed, int index) {
    long bits = seed + (index + 1L) * STRIDE;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
