package linework.preview.picture;

import java.util.List;
import java.util.Optional;
import linework.scene.Bounds;
import linework.scene.Scene;
import linework.view.Projector;
import linework.view.StrokeSource;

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
