package linework.features.preview.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import linework.features.preview.picture.Drawing;
import linework.features.preview.picture.LiveFrame;
import org.jspecify.annotations.Nullable;

/**
 * One viewer's work in the background. Each method gives the job that is asked for: the current one
 * if it will do, and otherwise a new one, which replaces it. It belongs to the event loop.
 */
final class ViewerJobs {
  private final Runnable onProgress;
  private @Nullable AnalysisJob analysis;
  private @Nullable LiveRun run;
  private @Nullable StrokeSearch search;
  private @Nullable BlankSearch blank;
  private @Nullable ComparisonJob comparison;

  /** The index of the program's last picture, once a run with these inputs has ended. */
  private int lastPicture;

  /** Each job posts {@code onProgress} when it has something new. */
  ViewerJobs(Runnable onProgress) {
    this.onProgress = onProgress;
  }

  AnalysisJob analysisOf(
      VersionedText text, @Nullable VersionedText fallback, @Nullable Trial trial) {
    if (analysis == null || !analysis.isFor(text, trial)) {
      stopAnalysis();
      analysis = new AnalysisJob(text, fallback, trial, onProgress);
    }
    return analysis;
  }

  LiveRun runOf(LiveRun.Inputs inputs, int picture, @Nullable Long time, Runnable beforeStart) {
    if (run != null && run.inputs.isSameAs(inputs)) {
      if (run.hasEnded()) {
        int pictures = run.snapshot().recording().pictures().size();
        lastPicture = Math.min(lastPicture, Math.max(0, pictures - 1));
      }
      if (run.picture == Math.min(picture, lastPicture) && run.canvas.seek(time)) {
        return run;
      }
    } else {
      lastPicture = Integer.MAX_VALUE;
    }
    stopRun();
    beforeStart.run();
    run = new LiveRun(inputs, Math.min(picture, lastPicture), time, onProgress);
    return run;
  }

  /** The search for the code at an offset, in the frames from a time on; null if none is needed. */
  @Nullable StrokeSearch searchOf(LiveRun.Snapshot shown, int offset, @Nullable Long time) {
    List<LiveFrame> frames = Drawing.batch(shown.recording().from(time));
    if (offset == Cursor.NOWHERE || !StrokeSearch.hasStrokes(frames)) {
      stopSearch();
    } else if (search == null || !search.covers(shown.live(), offset, frames)) {
      stopSearch();
      search = new StrokeSearch(shown, offset, frames, onProgress);
    }
    return search;
  }

  /** The search for why a run that is ready shows nothing on paper of some colour. */
  BlankSearch blankOf(LiveRun.Snapshot shown, int paper) {
    if (blank == null || !blank.isFor(shown.live(), paper)) {
      stopBlank();
      blank = new BlankSearch(shown, paper, onProgress);
    }
    return blank;
  }

  /** Has a text compared with the target beside its file. */
  void compare(Path file, LiveRun.Inputs inputs, boolean failed) {
    if (comparison == null || !comparison.isFor(inputs)) {
      comparison = new ComparisonJob(file, inputs, failed, comparison, onProgress);
    }
  }

  @Nullable Comparison comparison() {
    return comparison == null ? null : comparison.latest();
  }

  /** A number that changes with each new {@link #comparison}. */
  int comparisons() {
    return comparison == null ? 0 : comparison.news();
  }

  @Nullable LiveRun run() {
    return run;
  }

  /** A number that changes whenever the run is replaced, or it or a search ends. */
  int progress() {
    return run == null
        ? 0
        : Objects.hash(
            run.id,
            run.hasEnded(),
            search != null && search.isDone(),
            blank != null && blank.isDone());
  }

  /** The next request analyses again, which may mend a failure such as a full heap. */
  void stopAnalysis() {
    if (analysis != null) {
      analysis.cancel();
      analysis = null;
    }
  }

  /** Stops everything and lets its memory go. The next request starts it again. */
  void stop() {
    stopAnalysis();
    stopRun();
    if (comparison != null) {
      comparison.cancel();
      comparison = null;
    }
  }

  private void stopRun() {
    if (run != null) {
      run.cancel();
      run = null;
    }
    stopSearch();
    stopBlank();
  }

  private void stopBlank() {
    if (blank != null) {
      blank.cancel();
      blank = null;
    }
  }

  private void stopSearch() {
    if (search != null) {
      search.cancel();
      search = null;
    }
  }
}
