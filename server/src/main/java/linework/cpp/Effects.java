package linework.cpp;

/**
 * What some code may read and change, as two sets of bits. Variables may share a bit, which can
 * only cost a needless temporary.
 */
record Effects(long reads, long writes) {
  static final Effects NONE = new Effects(0, 0);

  /** Input, output, the drawing, and ending the program with an error. */
  static final long WORLD = 1;

  /** Globals and reference parameters, any two of which may be one variable. */
  static final long SHARED = 2;

  /** "Written" by code that can reach a recursive call. */
  static final long STACK = 4;

  static final int FIRST_LOCAL_BIT = 3;

  static Effects writing(long bits) {
    return new Effects(0, bits);
  }

  static Effects reading(long bits) {
    return new Effects(bits, 0);
  }

  Effects and(Effects other) {
    return new Effects(reads | other.reads, writes | other.writes);
  }

  /** Whether it could matter which of the two happens first. */
  boolean clashesWith(Effects other) {
    return (writes & (other.reads | other.writes)) != 0 || (reads & other.writes) != 0;
  }

  boolean changes(long bits) {
    return (writes & bits) != 0;
  }

  boolean changesAnything() {
    return writes != 0;
  }

  /** What the caller of a function with these effects can notice. */
  Effects outside() {
    long noticed = WORLD | SHARED | STACK;
    return new Effects(reads & noticed, writes & noticed);
  }
}
