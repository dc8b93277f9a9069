package linework.features.preview.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongSupplier;
import linework.backend.runtime.Stop;
import linework.base.command.ArgumentBinder;
import linework.drawing.lsystem.Fractal;
import linework.drawing.scene.Canvas;
import linework.drawing.scene.FrameCounter;
import linework.drawing.scene.Stage;
import linework.drawing.view.Camera.Target;
import linework.drawing.view.View;
import linework.features.preview.picture.AutoFit;
import linework.features.preview.picture.Drawing;
import linework.features.preview.picture.LiveFrame;
import linework.features.preview.picture.StrokeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The canvas of a live run. It keeps one picture, and of an animation only the frames from the
 * playhead on: once the run is far enough ahead, {@link #pause} holds it until playback follows. An
 * animation that a program announces has an end, so that one is kept whole.
 */
public final class LiveCanvas implements Canvas {
  private static final int MOST_PICTURES = 200;
  private static final int FRAMES_AHEAD = 4096;
  private static final int STROKES_AHEAD = 100_000;
  private static final long MILLISECONDS_AHEAD = 4_000;

  /** With no playhead, a run goes further, so that most animations that end are seen to. */
  private static final long MILLISECONDS_FOR_A_STILL = 60_000;

  private final Stage stage;
  private final int chosen;
  private final long upToClear;
  private final LongSupplier printed;
  private final Runnable onReady;

  // Only the run's thread uses these three.
  private final FrameCounter counter = new FrameCounter();
  private boolean keeping = true;

  private double unexpanded;

  private final List<String> pictures = new ArrayList<>();
  private final Deque<LiveFrame> frames = new ArrayDeque<>();
  private StrokeBuffer buffer;
  private boolean announced;

  private @Nullable Long playhead;
  private long workingSince = System.nanoTime();
  private long restedNanos;
  private boolean resting;

  /**
   * What the canvas held at one moment.
   *
   * @param frames at least one
   * @param announced whether the program announced an animation
   */
  public record Recording(List<String> pictures, List<LiveFrame> frames, boolean announced) {
    public LiveFrame last() {
      return frames.get(frames.size() - 1);
    }

    public boolean isAnimated() {
      return last().end() > 0;
    }

    /**
     * The target that fits a frame, and any others, into a view. An announced animation keeps one
     * scale.
     */
    public Target fit(Stage stage, View view, LiveFrame frame, List<LiveFrame> others) {
      List<LiveFrame> all = new ArrayList<>(announced ? frames : List.of(frame));
      all.addAll(others);
      return AutoFit.of(stage, view, all);
    }

    /** The frames from a time on. With no time, the last frame that is not empty. */
    public List<LiveFrame> from(@Nullable Long time) {
      int index = frames.size() - 1;
      while (index > 0
          && (time == null ? frames.get(index).count() == 0 : frames.get(index - 1).end() > time)) {
        index--;
      }
      return frames.subList(index, time == null ? index + 1 : frames.size());
    }
  }

  LiveCanvas(
      Stage stage,
      int chosen,
      @Nullable Long upToClear,
      @Nullable Long playhead,
      LongSupplier printed,
      Runnable onReady) {
    this.stage = stage;
    this.chosen = chosen;
    this.upToClear = upToClear == null ? Long.MAX_VALUE : upToClear;
    this.playhead = playhead;
    this.printed = printed;
    this.onReady = onReady;
    this.buffer = new StrokeBuffer(stage, 0, unexpanded);
  }

  @Override
  public FrameCounter counter() {
    return counter;
  }

  @Override
  public void line(
      double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place) {
    if (keeping) {
      buffer.recorder.line(x1, y1, z1, x2, y2, z2, rgb, place);
    }
  }

  @Override
  public void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, int rgb, long place) {
    if (keeping) {
      buffer.recorder.curve(x1, y1, x2, y2, x3, y3, x4, y4, rgb, place);
    }
  }

  @Override
  public void fractal(Fractal fractal, long place) {
    unexpanded += fractal.whole().count - 1;
    if (keeping) {
      buffer.recorder.fractal(fractal, place);
    }
  }

  @Override
  public void pause(long milliseconds) {
    if (keeping) {
      addFrame(milliseconds);
      rest();
    }
  }

  @Override
  public synchronized void clear() {
    if (keeping && counter.clears() == upToClear) {
      // The viewer wants to see what this would erase, so the run ends here.
      throw Stop.cancelled();
    }
    if (keeping && buffer.size() > 0) {
      buffer = new StrokeBuffer(stage, counter.strokes(), unexpanded);
    }
  }

  @Override
  public synchronized void picture(String name, boolean animated) {
    keeping = counter.pictures() == chosen && chosen < MOST_PICTURES;
    if (pictures.size() < MOST_PICTURES) {
      pictures.add(name);
    }
    if (keeping) {
      buffer = new StrokeBuffer(stage, counter.strokes(), unexpanded);
      announced = animated;
    }
  }

  /** Moves the playhead, and tells whether that moment is still to be had. */
  synchronized boolean seek(@Nullable Long moment) {
    if (moment != null && !frames.isEmpty() && moment < frames.getFirst().time()) {
      return false;
    }
    playhead = moment;
    forgetThePast();
    notifyAll();
    return true;
  }

  /**
   * Whether the frames last that long from the playhead on, or the run is as far ahead as it may
   * be.
   */
  synchronized boolean isReadyFor(long milliseconds) {
    return isAhead() || (!announced && playhead != null && time() >= playhead + milliseconds);
  }

  /** What there is so far. Strokes after the last pause count only once no other can follow. */
  synchronized Recording recording(boolean ended) {
    List<LiveFrame> all = new ArrayList<>(frames);
    LiveFrame open = new LiveFrame(buffer, buffer.size(), time(), 0, Long.MAX_VALUE);
    if (frames.isEmpty() || (ended && open.count() > 0 && open.next() > frames.getLast().next())) {
      all.add(open);
    }
    return new Recording(List.copyOf(pictures), all, announced);
  }

  /** About how many strokes it holds in memory. */
  synchronized long weight() {
    return buffer.first
        + buffer.size()
        - (frames.isEmpty() ? buffer : frames.getFirst().buffer()).first;
  }

  synchronized long nanosWithoutAPause() {
    return resting ? 0 : System.nanoTime() - workingSince;
  }

  /** How long the run has been held back. */
  synchronized long restedNanos() {
    return restedNanos + (resting ? System.nanoTime() - workingSince : 0);
  }

  /** The time at which the last frame ends. */
  private long time() {
    return frames.isEmpty() ? 0 : frames.getLast().end();
  }

  private synchronized void addFrame(long milliseconds) {
    boolean wasReady = isReadyFor(Drawing.BATCH_MILLISECONDS);
    long time = time();
    if (!frames.isEmpty() && frames.getLast().duration() == 0) {
      frames.removeLast();
    }
    long duration = Math.min(milliseconds, ArgumentBinder.LARGEST_LONG - time);
    frames.addLast(new LiveFrame(buffer, buffer.size(), time, duration, printed.getAsLong()));

    if (duration > 0 && !announced) {
      workingSince = System.nanoTime();
    }
    forgetThePast();
    // Only once, or a loop of `pause(0)` would flood the event loop with messages.
    if (!wasReady && isReadyFor(Drawing.BATCH_MILLISECONDS)) {
      onReady.run();
    }
  }

  private void forgetThePast() {
    while (!announced
        && playhead != null
        && frames.size() > 1
        && frames.getFirst().end() <= playhead) {
      frames.removeFirst();
    }
  }

  private synchronized void rest() {
    if (!isAhead()) {
      return;
    }
    resting = true;
    workingSince = System.nanoTime();
    try {
      while (isAhead()) {
        wait();
      }
    } catch (InterruptedException e) {
      throw Stop.cancelled();
    } finally {
      restedNanos = restedNanos();
      resting = false;
      workingSince = System.nanoTime();
    }
  }

  private boolean isAhead() {
    if (announced || frames.size() < 2) {
      return false;
    }
    LiveFrame newest = frames.getLast();
    return frames.size() >= FRAMES_AHEAD
        || newest.next() - frames.getFirst().next() >= STROKES_AHEAD
        || newest.time()
            >= (playhead == null ? MILLISECONDS_FOR_A_STILL : playhead + MILLISECONDS_AHEAD);
  }
}
