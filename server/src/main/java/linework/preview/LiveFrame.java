package linework.preview;

import java.util.List;
import java.util.Optional;
import linework.scene.Bounds;
import linework.scene.Scene;

/**
 * What the canvas shows for a while: the first strokes of a sheet.
 *
 * @param time milliseconds since its picture began
 * @param duration 0 for what stands at the end
 * @param printed how many characters the program had printed by then
 */
record LiveFrame(Sheet sheet, int count, long time, long duration, long printed) {
  long end() {
    return time + duration;
  }

  /** The number, counted over the whole run, of the first stroke after it. */
  long next() {
    return sheet.first + count;
  }

  Scene scene() {
    return sheet.recorder.scene();
  }

  List<Bounds> blocks() {
    return sheet.blocks(count);
  }

  Optional<Bounds> bounds() {
    return blocks().stream().reduce(Bounds::union);
  }

  LiveFrame upTo(int strokes) {
    return new LiveFrame(sheet, Math.min(count, strokes), time, duration, printed);
  }
}
