package linework.compiler.ir;

/**
 * All that some code may do, as sets of bits. {@link EffectAnalysis} numbers the variables, and
 * several may share a bit, so an answer errs only toward "it may".
 *
 * <p>In each {@code long} the low half is for what a caller can see, which is globals and reference
 * parameters, and the high half for the function's own variables.
 *
 * @param writtenTypes the types of the variables that it writes
 * @param kinds its {@link Effect}s
 */
@SuppressWarnings("EnumOrdinal") // The bits are never stored.
public record Effects(long reads, long writes, long writtenTypes, int kinds) {
  public static final Effects NONE = new Effects(0, 0, 0, 0);

  static final int HALF = Integer.SIZE;
  static final long SHARED = (1L << HALF) - 1;

  static Effects of(Effect effect) {
    return effect == Effect.NONE ? NONE : new Effects(0, 0, 0, 1 << effect.ordinal());
  }

  static Effects reading(long variable) {
    return new Effects(variable, 0, 0, 0);
  }

  static Effects writing(long variable, Type type) {
    return new Effects(0, variable, bits(type) & ((variable & SHARED) != 0 ? SHARED : ~SHARED), 0);
  }

  public Effects and(Effects other) {
    if (includes(other)) {
      return this;
    }
    return new Effects(
        reads | other.reads,
        writes | other.writes,
        writtenTypes | other.writtenTypes,
        kinds | other.kinds);
  }

  public boolean has(Effect effect) {
    return (kinds & of(effect).kinds) != 0;
  }

  /** Whether it has any {@link Effect}, so that the order in which it runs may show. */
  public boolean isObservable() {
    return kinds != 0;
  }

  /** Whether it changes a variable, or has an effect that {@link Effect#leavesATrace}. */
  public boolean leavesATrace() {
    for (Effect effect : Effect.values()) {
      if (effect.leavesATrace() && has(effect)) {
        return true;
      }
    }
    return changesVariables();
  }

  public boolean changesVariables() {
    return writes != 0;
  }

  public boolean changesVariablesOf(Type type) {
    return (writtenTypes & bits(type)) != 0;
  }

  /** Whether it may change a variable that the other code reads. */
  public boolean changesWhatIsReadBy(Effects other) {
    return (writes & other.reads) != 0;
  }

  /** Whether it could matter which of the two happens first. */
  public boolean clashesWith(Effects other) {
    return changesWhatIsReadBy(other)
        || other.changesWhatIsReadBy(this)
        || (writes & other.writes) != 0
        || (isObservable() && other.isObservable());
  }

  /** What the caller of a function with these effects can notice. */
  Effects outside() {
    return new Effects(
        reads & SHARED, writes & SHARED, writtenTypes & SHARED, kinds & ~of(Effect.RETURNS).kinds);
  }

  boolean includes(Effects other) {
    return (other.reads & ~reads) == 0
        && (other.writes & ~writes) == 0
        && (other.writtenTypes & ~writtenTypes) == 0
        && (other.kinds & ~kinds) == 0;
  }

  /** The type's bit in both halves. */
  private static long bits(Type type) {
    return (1L << HALF | 1) << type.ordinal();
  }
}
