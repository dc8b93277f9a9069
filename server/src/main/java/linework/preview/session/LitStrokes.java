package linework.preview.session;

import java.util.BitSet;
import linework.preview.picture.LiveFrame;

/**
 * The strokes that the code at the cursor drew.
 *
 * @param from the number, counted over the whole run, of the stroke that the first bit stands for
 */
public record LitStrokes(long from, BitSet bits) {
  static final LitStrokes NONE = new LitStrokes(Long.MAX_VALUE, new BitSet());

  public boolean isEmpty() {
    return bits.isEmpty();
  }

  /** The frame's lit strokes, by their index in it. */
  public BitSet in(LiveFrame frame) {
    long start = frame.next() - frame.count() - from;
    return start < 0 ? new BitSet() : bits.get((int) start, (int) start + frame.count());
  }
}
