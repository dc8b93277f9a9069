package linework.drawing.scene;

/**
 * How far a run's drawing has come. The run counts each stroke or event after its {@link Canvas}
 * has received it, so a canvas that asks learns what came before.
 */
public final class FrameCounter {
  private long strokes;
  private long erased;
  private int pictures;
  private long clears;
  private long time;
  private long pictureStart;

  /** The strokes of the whole run, which is also the number of the next one. */
  public long strokes() {
    return strokes;
  }

  /** The strokes since the last clear, or since the picture began. */
  public long strokesOnCanvas() {
    return strokes - erased;
  }

  /** How many pictures the program has announced. */
  public int pictures() {
    return pictures;
  }

  /** How often this picture has been cleared. */
  public long clears() {
    return clears;
  }

  /** The milliseconds of all the run's pauses. It stays below {@code Long.MAX_VALUE}. */
  public long time() {
    return time;
  }

  public long timeInPicture() {
    return time - pictureStart;
  }

  public void countStroke() {
    strokes++;
  }

  public void countPause(long milliseconds) {
    time += Math.min(milliseconds, Long.MAX_VALUE - 1 - time);
  }

  public void countClear() {
    erased = strokes;
    clears++;
  }

  public void countPicture() {
    erased = strokes;
    pictures++;
    clears = 0;
    pictureStart = time;
  }
}
