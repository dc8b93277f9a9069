package linework.features.preview.picture;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import linework.drawing.lsystem.Fractal;
import linework.drawing.scene.Bounds;
import linework.drawing.scene.Scene;
import linework.drawing.view.Projector;
import linework.drawing.view.StrokeSource;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/**
 * What the canvas shows for a while: the first strokes of a buffer.
 *
 * @param time milliseconds since its picture began
 * @param duration 0 for what stands at the end
 * @param printed how many characters the program had printed by then
 */
public record LiveFrame(StrokeBuffer buffer, int count, long time, long duration, long printed)
    implements StrokeSource {
  public long end() {
    return time + duration;
  }

  /** The number, counted over the whole run, of the first stroke after it. */
  public long next() {
    return buffer.first + count;
  }

  public Scene scene() {
    return buffer.recorder.scene();
  }

  /** The fractal that it shows, if any. That is one stroke of its {@code count}. */
  public @Nullable Fractal fractal() {
    return count == 1 ? scene().fractal(0, 1) : null;
  }

  /** The strokes that a user sees, of which each line of a fractal is one. */
  public BigInteger strokeCount() {
    Fractal fractal = fractal();
    return fractal == null ? BigInteger.valueOf(count) : fractal.lines();
  }

  /**
   * The smaller of {@code strokes} and {@link #strokeCount}; the latter if {@code strokes} is null.
   */
  public BigInteger atMost(@Nullable BigInteger strokes) {
    return strokes == null ? strokeCount() : strokes.min(strokeCount());
  }

  /**
   * A stroke's number in a run that expands every gram, as a debugger's does. It is null where that
   * run may be cut short.
   */
  public @Nullable Long expandedNumber(BigInteger index) {
    double inFractals = buffer.unexpanded + (fractal() == null ? 0 : strokeCount().doubleValue());
    return inFractals > PreviewLimits.DEFAULT_LINES
        ? null
        : buffer.first + (long) buffer.unexpanded + index.longValue();
  }

  /** Skips the blocks that are out of view. A stroke's number is its index in the frame. */
  @Override
  public void sendTo(Projector projector) {
    Scene scene = scene();
    int from = 0;
    for (Bounds block : blocks()) {
      int to = Math.min(count, from + StrokeBuffer.BLOCK);
      if (projector.wants(block)) {
        projector.strokes(scene, from, to);
      }
      from = to;
    }
  }

  List<Bounds> blocks() {
    return buffer.blocks(count);
  }

  Optional<Bounds> bounds() {
    return blocks().stream().reduce(Bounds::union);
  }

  public LiveFrame upTo(int strokes) {
    return new LiveFrame(buffer, Math.min(count, strokes), time, duration, printed);
  }
}
