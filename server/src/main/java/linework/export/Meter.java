package linework.export;

/** Counts an export's work, in strokes, and reports it often enough for a progress bar. */
final class Meter {
  private static final int STEP = 1 << 12;

  private final Progress progress;
  private final long total;
  private long done;
  private long nextReport = STEP;

  Meter(Progress progress, long total) {
    this.progress = progress;
    this.total = total;
  }

  static Meter silent() {
    return new Meter(Progress.UNHEARD, Long.MAX_VALUE);
  }

  void advance(long work) {
    done += work;
    if (done >= nextReport) {
      nextReport = done + STEP;
      progress.reached(Math.min(1, (double) done / total));
    }
  }
}
