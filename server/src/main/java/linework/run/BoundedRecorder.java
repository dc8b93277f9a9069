package linework.run;

import linework.backend.runtime.Limit;
import linework.backend.runtime.Limits;
import linework.backend.runtime.Stop;
import linework.base.source.Phrases;
import linework.drawing.lsystem.Fractal;
import linework.drawing.scene.Canvas;
import linework.drawing.scene.FrameCounter;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;

/**
 * Records a run. The run's own limit counts only the strokes on the canvas, which an animation
 * clears, so this applies the same limit to all the frames that it keeps.
 */
public final class BoundedRecorder implements Canvas {
  /** Old frames are forgotten in batches of this many strokes and pauses. */
  private static final int BATCH = 100_000;

  private static final int MOST_FRAMES = 200_000;

  private final Stage stage;
  private final Limits limits;
  private final long most;
  private final long neededFrom;
  private final FrameCounter counter = new FrameCounter();
  private Recorder recorder;

  /** The last forgotten batch that shows something, in case all later frames are empty. */
  private Scene earlier;

  private boolean cutsWhenFull;
  private long pauses;
  private long lastPlace;

  private BoundedRecorder(Stage stage, Limits limits, long neededFrom) {
    this.stage = stage;
    this.limits = limits;
    this.most = limits.get(Limit.STROKES);
    this.neededFrom = neededFrom;
    recorder = new Recorder(stage);
    earlier = recorder.scene();
  }

  /** Keeps every frame. */
  public static BoundedRecorder whole(Stage stage, Limits limits) {
    return new BoundedRecorder(stage, limits, -1);
  }

  /**
   * Keeps every frame, and cuts an animation after 200,000 of them, or once they hold four fifths
   * of the strokes that it may keep. The rest is room for the frame that passes that mark.
   */
  static BoundedRecorder untilFull(Stage stage, Limits limits) {
    BoundedRecorder recorder = whole(stage, limits);
    recorder.cutsWhenFull = true;
    return recorder;
  }

  /** May forget the frames that end by a time, apart from the last one that is not empty. */
  public static BoundedRecorder from(long time, Stage stage, Limits limits) {
    return new BoundedRecorder(stage, limits, time);
  }

  public Scene scene() {
    Scene latest = recorder.scene();
    return counter.time() <= neededFrom && isBlank(latest) && !isBlank(earlier) ? earlier : latest;
  }

  @Override
  public FrameCounter counter() {
    return counter;
  }

  @Override
  public void line(
      double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place) {
    admit(recorder.strokeCount(), "strokes", place).line(x1, y1, z1, x2, y2, z2, rgb, place);
  }

  @Override
  public void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, int rgb, long place) {
    admit(recorder.strokeCount(), "strokes", place)
        .curve(x1, y1, x2, y2, x3, y3, x4, y4, rgb, place);
  }

  @Override
  public void fractal(Fractal fractal, long place) {
    admit(recorder.strokeCount(), "strokes", place).fractal(fractal, place);
  }

  @Override
  public void pause(long milliseconds) {
    // A low limit on strokes is not meant to forbid an ordinary animation's pauses.
    admit(pauses++ - BATCH, "pauses", lastPlace).pause(milliseconds);
    // An animation that a program saves, such as a `grow`, always ends.
    if (cutsWhenFull
        && !stage.savesPictures()
        && (pauses >= MOST_FRAMES || recorder.strokeCount() >= most - most / 5)) {
      throw Stop.cut();
    }
  }

  @Override
  public void clear() {
    recorder.clear();
    long time = counter.time();
    if (time > 0
        && time <= neededFrom
        && recorder.strokeCount() + pauses >= Math.min(BATCH, most / 2)) {
      Scene finished = recorder.scene();
      earlier = isBlank(finished) ? earlier : finished;
      recorder = new Recorder(stage);
      recorder.pause(time);
      pauses = 0;
    }
  }

  @Override
  public void picture(String name, boolean animated) {
    recorder.picture(name, animated);
  }

  private Recorder admit(long held, String what, long place) {
    if (held >= most) {
      throw limits.exceeded(
          Limit.STROKES,
          "the frames to be written hold more than "
              + Phrases.number(most)
              + " "
              + what
              + " together",
          "end the animation sooner (on the command line, with `--duration`)",
          place);
    }
    lastPlace = place;
    return recorder;
  }

  private static boolean isBlank(Scene scene) {
    return scene.pictures().stream().allMatch(picture -> picture.still().isEmpty());
  }
}
