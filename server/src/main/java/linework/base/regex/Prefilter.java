package linework.base.regex;

import linework.base.regex.Term.Capture;
import linework.base.regex.Term.Choice;
import linework.base.regex.Term.One;
import linework.base.regex.Term.Repeat;
import linework.base.regex.Term.Sequence;
import linework.base.source.Utf8;

/**
 * Skips the offsets at which a pattern cannot match, by knowing which bytes may stand at each of a
 * match's first eight places. It tries all eight at once, with a bit for each (the Shift-And
 * method), so the processor has no branch to guess until a match is likely.
 */
final class Prefilter {
  private static final int ALL_PLACES = 0xFF;

  /** For each byte, the places where it may stand. */
  private final byte[] places = new byte[256];

  /** How many places every match fills. */
  private final int length;

  Prefilter(Term pattern) {
    length = Integer.numberOfTrailingZeros(allow(pattern, 1) | (ALL_PLACES + 1));
  }

  /** The first offset from {@code from} on where a match may start, or else one past the end. */
  int next(byte[] bytes, int from, int end) {
    if (length == 0) {
      return from;
    }
    int last = 1 << (length - 1);
    int reached = 0;
    for (int at = from; at < end; at++) {
      reached = (2 * reached + 1) & places[bytes[at] & 0xFF];
      if ((reached & last) != 0) {
        return at + 1 - length;
      }
    }
    return end + 1;
  }

  /** Lets a term start at some places, and gives those at which the next term may then start. */
  private int allow(Term term, int starts) {
    if (starts == 0) {
      return 0;
    } else if (term instanceof One one) {
      return allow(one.set(), starts);
    } else if (term instanceof Capture capture) {
      return allow(capture.body(), starts);
    } else if (term instanceof Term.Atomic atomic) {
      return allow(atomic.body(), starts);
    }
    int ends = starts;
    if (term instanceof Sequence sequence) {
      for (Term part : sequence.terms()) {
        ends = allow(part, ends);
      }
    } else if (term instanceof Choice choice) {
      ends = 0;
      for (Term alternative : choice.alternatives()) {
        ends |= allow(alternative, starts);
      }
    } else if (term instanceof Repeat repeat && repeat.body() instanceof One one) {
      for (int count = 0; count < Math.min(repeat.most(), Byte.SIZE); count++) {
        ends = allow(one.set(), ends) | (count < repeat.least() ? 0 : ends);
      }
    } else if (term instanceof Repeat repeat) {
      int once = allow(repeat.body(), starts);
      ends = (repeat.most() > 1 ? allowAnything(once) : once) | (repeat.least() == 0 ? starts : 0);
    } else if (!(term instanceof Anchor || term instanceof Term.Look)) {
      ends = allowAnything(starts);
    }
    return ends;
  }

  /** For text that is not known, such as a back-reference's: any byte, from the first start on. */
  private int allowAnything(int starts) {
    int onwards = -Integer.lowestOneBit(starts) & ALL_PLACES;
    for (int b = 0; b < places.length; b++) {
      places[b] |= (byte) onwards;
    }
    return onwards;
  }

  private int allow(CharSet set, int starts) {
    byte[] inMember = set.placesOfBytes();
    int ends = 0;
    for (int b = 0; b < places.length; b++) {
      for (int rest = inMember[b]; rest != 0; rest &= rest - 1) {
        places[b] |= (byte) (starts << Integer.numberOfTrailingZeros(rest));
      }
      ends |= (inMember[b] & 1) == 0 ? 0 : starts << Utf8.width((byte) b);
    }
    return ends & ALL_PLACES;
  }
}
