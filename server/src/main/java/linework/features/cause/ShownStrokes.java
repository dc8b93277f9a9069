package linework.features.cause;

import java.util.List;
import java.util.stream.IntStream;
import linework.base.collections.LazyList;
import linework.base.collections.Sorted;
import linework.drawing.scene.Frame;
import linework.features.compare.Animation;

/**
 * The strokes of a drawing that are compared, numbered from 0.
 *
 * @param frames the frames that count; a still has only one
 */
record ShownStrokes(Animation drawing, List<Frame> frames) {
  static ShownStrokes ofLastFrame(Animation drawing) {
    return new ShownStrokes(drawing, List.of(drawing.frame(drawing.last())));
  }

  static ShownStrokes ofFirstFrames(Animation drawing, int count) {
    return new ShownStrokes(drawing, new LazyList<>(count, drawing::frame));
  }

  /** The scene's number for stroke 0. */
  int from() {
    return frames.get(0).from();
  }

  int count() {
    return frames.get(frames.size() - 1).to() - from();
  }

  MeasuredStroke get(int index) {
    return MeasuredStroke.of(drawing.scene(), from() + index);
  }

  /** The strokes of a frame. */
  IntStream in(int frame) {
    return IntStream.range(frames.get(frame).from() - from(), frames.get(frame).to() - from());
  }

  /** The first frame that shows a stroke, or a later one. */
  int frameOf(int index) {
    return Sorted.firstWhere(frames, frame -> frame.to() > from() + index);
  }

  /**
   * Two numbers that stay the same wherever the drawing lies: the first length, and the first turn.
   */
  double[] firstCorner() {
    return count() < 2
        ? new double[0]
        : new double[] {get(0).chord().length(), get(0).turnTo(get(1)).length()};
  }
}
