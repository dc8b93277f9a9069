package linework.drawing.export;

import linework.drawing.scene.Scene;
import linework.drawing.view.StrokeSource;

/** Counts an export's work, in strokes, and reports it often enough for a progress bar. */
public final class ProgressMeter {
  private static final int STEP = 1 << 12;
  private static final int BATCH = 256;

  private final Progress progress;
  private final long total;
  private long done;
  private long nextReport = STEP;

  public ProgressMeter(Progress progress, long total) {
    this.progress = progress;
    this.total = total;
  }

  /** Some of a scene's strokes, which count as work when they are drawn. */
  public StrokeSource counting(Scene scene, int from, int to) {
    return projector -> {
      for (int start = from; start < to; start += BATCH) {
        int end = Math.min(to, start + BATCH);
        projector.strokes(scene, start, end);
        advance(end - start);
      }
    };
  }

  public void advance(long work) {
    done += work;
    if (done >= nextReport) {
      nextReport = done + STEP;
      progress.reached(Math.min(1, (double) done / total));
    }
  }
}
