package linework.backend.runtime;

import linework.backend.runtime.text.RunOutput;
import linework.base.source.Code;
import linework.base.source.Phrases;
import linework.drawing.lsystem.Fractal;
import linework.drawing.scene.Canvas;
import linework.drawing.scene.FrameCounter;

/**
 * Passes a drawing to the host's canvas in the pen's colour, counting it and holding it to the
 * limits. A viewer can forget what was cleared once time has passed, so an animation may go on for
 * ever.
 */
public final class LimitedCanvas {
  /** Strokes are counted against the limits and the heap in batches of at most this many. */
  private static final int BATCH = 1 << 14;

  private static final int BYTES_PER_STROKE = 64;

  final PenColor color = new PenColor();

  private final Context context;
  private final Canvas canvas;
  private final RunOutput output;

  private final FrameCounter counter;
  private long endOfBatch;

  private long strokesAtPause;
  private long framesSincePause;

  LimitedCanvas(Context context, RunOutput output) {
    this.context = context;
    this.canvas = context.host().canvas();
    this.output = output;
    this.counter = canvas.counter();
  }

  void line(double x1, double y1, double z1, double x2, double y2, double z2, long place) {
    admitStroke(place);
    canvas.line(x1, y1, z1, x2, y2, z2, color.rgb, place);
    counter.countStroke();
  }

  void curve(long[] c, long place) {
    admitStroke(place);
    canvas.curve(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], color.rgb, place);
    counter.countStroke();
  }

  void fractal(Fractal fractal, long place) {
    if (fractal.lines().signum() > 0) {
      admitStroke(place);
      canvas.fractal(fractal, place);
      counter.countStroke();
    }
  }

  public void clear(long place) {
    admitFrame(place);
    canvas.clear();
    counter.countClear();
  }

  void picture(String name, boolean animated, long place) {
    admitFrame(place);
    strokesAtPause = counter.strokes();
    output.flush();
    canvas.picture(name, animated);
    counter.countPicture();
  }

  public void pause(long milliseconds, long place) {
    if (milliseconds < 0) {
      throw new Failure(
          Code.BAD_ARGUMENT,
          "`pause` needs a time that is not negative, but this is " + milliseconds,
          "the time is in milliseconds: `pause(1000)` shows the picture for a second",
          place);
    }
    if (milliseconds == 0) {
      admitFrame(place);
    } else {
      strokesAtPause = counter.strokes();
      framesSincePause = 0;
      output.renewAllowance();
      context.paused();
    }
    output.flush();
    canvas.pause(milliseconds);
    counter.countPause(milliseconds);
    context.poll();
    if (counter.time() >= context.settings().duration()) {
      throw Stop.cut();
    }
  }

  /** Grows with each stroke and pause. */
  public long progress() {
    return counter.strokes() + counter.time();
  }

  private void admitStroke(long place) {
    if (counter.strokes() == endOfBatch) {
      startBatch(place);
    }
  }

  private void startBatch(long place) {
    long limit = context.limits().get(Limit.STROKES);
    long room = limit - Math.max(counter.strokesOnCanvas(), strokesSincePause());
    if (room <= 0) {
      throw tooManyStrokes(limit, place);
    }
    context.pollAt(place);
    context.reserve((long) BATCH * BYTES_PER_STROKE, place);
    endOfBatch = counter.strokes() + Math.min(room, BATCH);
  }

  private long strokesSincePause() {
    return counter.strokes() - strokesAtPause;
  }

  private Failure tooManyStrokes(long limit, long place) {
    String hint;
    if (counter.strokesOnCanvas() > strokesSincePause()) {
      hint = "an animation keeps every frame's strokes unless it calls `clear()` after each pause";
    } else {
      hint = "look for a loop that draws and never ends";
    }
    return context
        .limits()
        .exceeded(
            Limit.STROKES,
            "the drawing has reached its limit of " + Phrases.number(limit) + " strokes",
            hint,
            place);
  }

  private void admitFrame(long place) {
    long limit = context.limits().get(Limit.FRAMES);
    if (++framesSincePause > limit) {
      throw context
          .limits()
          .exceeded(
              Limit.FRAMES,
              "the program has started "
                  + Phrases.number(limit)
                  + " frames or pictures, and no time has passed",
              "look for a loop that never ends; an animation needs a pause of at least 1 millisecond",
              place);
    }
  }
}
