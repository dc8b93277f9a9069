package linework.features.compare;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import linework.backend.runtime.Ending;
import linework.base.collections.LazyList;
import linework.drawing.export.Trace;
import linework.drawing.scene.Event;
import linework.drawing.scene.Frame;
import linework.drawing.scene.Picture;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage.Medium;
import linework.features.compare.ink.Hashes;
import linework.features.compare.ink.Ink;
import linework.run.Run;

/**
 * The frames by which a picture is compared: all but the blank ones, those that last no time and
 * those that repeat the frame before. A still is an animation of one frame. A scene's animation is
 * that of its last picture, and leads to the others.
 */
public final class Animation {
  private final Scene scene;
  private final Picture picture;
  private final boolean cut;
  private final List<Frame> frames = new ArrayList<>();

  /**
   * For each frame, a hash of its strokes that ignores their order, direction and repeats. Empty
   * for a picture with no pause.
   */
  private final List<Long> hashes = new ArrayList<>();

  private int firstPass;
  private int loopLength;
  private final boolean unfinished;

  /** What a run drew. */
  public static Animation of(Run.Result run) {
    return new Animation(
        run.scene(), lastPicture(run.scene()), run.outcome().ending() == Ending.CUT);
  }

  /**
   * What {@link TraceReader} has read. A trace does not say that it was cut, so it counts as cut if
   * it ends where {@code render} cuts: with the pause that reaches the default duration.
   */
  public static Animation ofTrace(Scene trace) {
    Picture picture = lastPicture(trace);
    Frame last = picture.frames().get(picture.frames().size() - 1);
    long cutAt = trace.stage().defaultDuration();
    return new Animation(
        trace,
        picture,
        trace.stage().medium() == Medium.CURVES
            && last.start() < cutAt
            && last.end() >= cutAt
            && picture.events().get(picture.events().size() - 1) instanceof Event.Pause);
  }

  private Animation(Scene scene, Picture picture, boolean cut) {
    this.scene = scene;
    this.picture = picture;
    this.cut = cut;
    List<Frame> all = shown(picture.frames());
    if (all.size() > 1) {
      keepChanges(all);
    }
    if (frames.isEmpty()) {
      frames.add(all.get(0));
    }
    findLoop();
    unfinished = cut && 2 * all.indexOf(frames.get(firstPass - 1)) >= all.size();
  }

  /** The last frame stays on the screen, however short its pause. */
  private static List<Frame> shown(List<Frame> frames) {
    return IntStream.range(0, frames.size())
        .filter(i -> frames.get(i).duration() > 0 || i == frames.size() - 1)
        .mapToObj(frames::get)
        .toList();
  }

  private static Picture lastPicture(Scene scene) {
    return scene.pictures().get(scene.pictures().size() - 1);
  }

  public Scene scene() {
    return scene;
  }

  /** The name of its picture; empty where the program names none. */
  String name() {
    return picture.name();
  }

  /** The animations of all the pictures of its scene, of which it must be the last. */
  List<Animation> pictures() {
    List<Picture> all = scene.pictures();
    return new LazyList<>(
        all.size(), i -> i == all.size() - 1 ? this : new Animation(scene, all.get(i), false));
  }

  /** How many frames it shows before it ends or starts to repeat itself; at least 1. */
  public int firstPass() {
    return firstPass;
  }

  /** Whether no picture of its scene shows ink, so that it cannot be an exercise's target. */
  public boolean isBlank() {
    return pictures().stream().noneMatch(each -> Ink.isIn(scene, each.frame(0)));
  }

  public boolean isStill() {
    return firstPass == 1;
  }

  /** Whether it was cut while it was still showing new frames. */
  public boolean isUnfinished() {
    return unfinished;
  }

  /** How many frames repeat, if it plays them twice or more; otherwise 0. */
  int loopLength() {
    return frames.size() >= firstPass + loopLength ? loopLength : 0;
  }

  /** The number of the frame that a loop shows at a place, which may lie past its last round. */
  int wrapped(int place) {
    int past = place - frames.size();
    return past < 0 ? place : frames.size() - loopLength + past % loopLength;
  }

  /** How many frames it has, with those of every round of a loop. */
  int size() {
    return frames.size();
  }

  /** The strokes of the largest frame in any picture of its scene. */
  int mostStrokes() {
    return pictures().stream()
        .flatMap(each -> each.frames.stream())
        .mapToInt(Frame::strokeCount)
        .max()
        .orElseThrow();
  }

  /** The frames of its first pass, up to a number. */
  List<Frame> frames(int most) {
    return frames.subList(0, Math.min(most, firstPass));
  }

  public Frame frame(int index) {
    return frames.get(index);
  }

  /** The number of the last frame. For a loop that never ends, that is the last of a round. */
  public int last() {
    return (cut ? firstPass : frames.size()) - 1;
  }

  /** The milliseconds from the start of a frame to the start of the next. */
  public long durationOf(int index) {
    Frame frame = frames.get(index);
    return index + 1 < frames.size()
        ? frames.get(index + 1).start() - frame.start()
        : frame.duration();
  }

  /** Whether a frame is known to have the very strokes of a frame of another animation. */
  boolean hasSameStrokes(int index, Animation other, int otherIndex) {
    return !hashes.isEmpty()
        && !other.hashes.isEmpty()
        && hashes.get(index).equals(other.hashes.get(otherIndex));
  }

  /**
   * Writes a trace that serves as the same target. Of a loop it holds two rounds, and an animation
   * that is unfinished is cut as {@code render} cuts it.
   */
  public void writeTrace(OutputStream out) throws IOException {
    Trace trace = new Trace(scene.stage(), out);
    try {
      List<Animation> pictures = pictures();
      for (Animation each : pictures) {
        if (pictures.size() > 1) {
          trace.picture(each.name(), !each.isStill());
        }
        if (each.isStill()) {
          scene.replay(each.frame(0).from(), each.frame(0).to(), trace);
        } else {
          each.writeFrames(trace);
        }
      }
      trace.flush();
    } catch (UncheckedIOException unwritten) {
      throw unwritten.getCause();
    }
  }

  private void writeFrames(Trace trace) {
    int count = Math.min(frames.size(), firstPass + loopLength);
    long timeLeft = unfinished ? scene.stage().defaultDuration() : Long.MAX_VALUE;
    for (int i = 0; i < count && timeLeft > 0; i++) {
      boolean adds = i > 0 && frame(i).from() == frame(i - 1).from();
      if (i > 0 && !adds) {
        trace.clear();
      }
      scene.replay(adds ? frame(i - 1).to() : frame(i).from(), frame(i).to(), trace);
      long pause = unfinished && i == count - 1 ? timeLeft : durationOf(i);
      trace.pause(pause);
      timeLeft -= pause;
    }
    if (!unfinished) {
      // A trace that ends with a pause might be taken for one that was cut.
      trace.clear();
    }
  }

  private void keepChanges(List<Frame> all) {
    Hashes onCanvas = new Hashes(0);
    long hash = 0;
    int cleared = -1;
    int next = 0;
    for (Frame frame : all) {
      if (frame.from() != cleared) {
        onCanvas = new Hashes(frame.strokeCount());
        hash = 0;
        cleared = frame.from();
        next = cleared;
      }
      for (; next < frame.to(); next++) {
        long stroke = Hashes.ofStroke(scene, next);
        hash += onCanvas.add(stroke) ? stroke : 0;
      }
      if (!frame.isEmpty() && (hashes.isEmpty() || hashes.get(hashes.size() - 1) != hash)) {
        frames.add(frame);
        hashes.add(hash);
      }
    }
  }

  /**
   * Finds the longest ending that only replays what came before it, with the prefix function of
   * Knuth, Morris and Pratt over the frames in reverse. A loop that does not go back to the first
   * frame must play a whole second round, or any return to an earlier picture would be one.
   */
  private void findLoop() {
    int count = frames.size();
    int[] replayed = new int[count];
    firstPass = count;
    for (int i = 1; i < count; i++) {
      Long hash = hashes.get(count - 1 - i);
      int length = replayed[i - 1];
      while (length > 0 && !hash.equals(hashes.get(count - 1 - length))) {
        length = replayed[length - 1];
      }
      replayed[i] = hash.equals(hashes.get(count - 1 - length)) ? length + 1 : 0;
      int period = i + 1 - replayed[i];
      if ((i == count - 1 || replayed[i] >= period) && count - replayed[i] < firstPass) {
        firstPass = count - replayed[i];
        loopLength = period;
      }
    }
  }
}
