package linework.features.preview.session;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import linework.base.source.Span;
import linework.drawing.lsystem.Fractal;
import linework.features.preview.picture.LiveFrame;
import linework.run.replay.CodeStrokes;
import linework.run.replay.MarkedGram;
import linework.run.replay.pattern.PatternReport;
import org.jspecify.annotations.Nullable;

/**
 * The strokes that the code at the cursor drew, the text that it wrote, or what its pattern
 * matched.
 */
public final class LitStrokes {
  static final LitStrokes NONE = new LitStrokes(null);

  /** None yet, because the search for them goes on. */
  public static final LitStrokes PENDING = new LitStrokes(null);

  /** For each output of a text program, a bit for each UTF-16 unit. */
  public final List<BitSet> text;

  public final @Nullable PatternReport pattern;

  private final @Nullable Span code;
  private final long from;
  private final BitSet bits;

  /** By the number of each fractal's frame, so that a pan need not work them out again. */
  private final Map<Long, Optional<Fractal>> litLines = new ConcurrentHashMap<>();

  /** The first bit stands for the stroke numbered {@code from}, counted over the whole run. */
  LitStrokes(CodeStrokes found, long from) {
    this.code = found.span();
    this.from = from;
    this.bits = found.strokes();
    this.text = found.text();
    this.pattern = null;
  }

  LitStrokes(@Nullable PatternReport pattern) {
    this.code = null;
    this.from = Long.MAX_VALUE;
    this.bits = new BitSet();
    this.text = List.of();
    this.pattern = pattern;
  }

  public boolean isEmpty() {
    return bits.isEmpty() && text.stream().allMatch(BitSet::isEmpty);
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
