package linework.features.preview.session;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import linework.base.source.Span;
import linework.drawing.lsystem.Fractal;
import linework.features.preview.picture.LiveFrame;
import linework.run.replay.MarkedGram;
import org.jspecify.annotations.Nullable;

/** The strokes that the code at the cursor drew. */
public final class LitStrokes {
  static final LitStrokes NONE = new LitStrokes(null, Long.MAX_VALUE, new BitSet());

  private final @Nullable Span code;
  private final long from;
  private final BitSet bits;

  /** By the number of each fractal's frame, so that a pan need not work them out again. */
  private final Map<Long, Optional<Fractal>> litLines = new ConcurrentHashMap<>();

  /** The first bit stands for the stroke numbered {@code from}, counted over the whole run. */
  LitStrokes(@Nullable Span code, long from, BitSet bits) {
    this.code = code;
    this.from = from;
    this.bits = bits;
  }

  public boolean isEmpty() {
    return bits.isEmpty();
  }

  /** The frame's lit strokes, by their index in it. */
  public BitSet in(LiveFrame frame) {
    long start = frame.next() - frame.count() - from;
    return start < 0 ? new BitSet() : bits.get((int) start, (int) start + frame.count());
  }

  /** A frame's fractal with only its lit lines, if it has any. */
  public Optional<Fractal> linesIn(LiveFrame frame, Fractal fractal) {
    Span part = code;
    if (part != null && fractal.system().span().contains(part)) {
      return litLines.computeIfAbsent(frame.next(), unused -> MarkedGram.linesFrom(part, fractal));
    }
    return in(frame).isEmpty() ? Optional.empty() : Optional.of(fractal);
  }
}
