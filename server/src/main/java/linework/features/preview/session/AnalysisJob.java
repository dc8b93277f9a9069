package linework.features.preview.session;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import linework.base.threads.DeepThreads;
import org.jspecify.annotations.Nullable;

/** Analyses a text in the background, to find out what there is to run. */
final class AnalysisJob {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(new DeepThreads("linework-preview-analysis"));

  private final VersionedText text;
  private final @Nullable Trial trial;
  private final CompletableFuture<Optional<Result>> result = new CompletableFuture<>();
  private final Future<?> task;

  /**
   * Set by a message. An edit makes the analysis of the text before it fail, so a session that read
   * the text first and found the failure afterwards would blame it on the newest text.
   */
  private boolean done;

  /**
   * Two texts with no errors.
   *
   * @param toRun {@code lastGood}, with the values of a slider or a point that is being dragged
   */
  record Result(VersionedText lastGood, VersionedText toRun) {}

  /** Starts the job. If the text has errors, {@code fallback} runs in its place. */
  AnalysisJob(
      VersionedText text,
      @Nullable VersionedText fallback,
      @Nullable Trial trial,
      Runnable onDone) {
    this.text = text;
    this.trial = trial;
    this.task = THREADS.submit(() -> work(fallback, onDone));
  }

  boolean isFor(VersionedText newest, @Nullable Trial wanted) {
    return text.isSameAs(newest) && Objects.equals(trial, wanted);
  }

  boolean isDone() {
    return done;
  }

  /** Once it is done: what to run, if anything. It throws if the job failed. */
  Optional<Result> result() {
    return result.join();
  }

  void cancel() {
    task.cancel(true);
  }

  private void work(@Nullable VersionedText fallback, Runnable onDone) {
    try {
      result.complete(analyze(fallback));
    } catch (RuntimeException | Error failure) {
      result.completeExceptionally(failure);
    }
    EventLoop.post(
        () -> {
          done = true;
          onDone.run();
        });
  }

  private Optional<Result> analyze(@Nullable VersionedText fallback) {
    return Optional.ofNullable(text.program() != null ? text : fallback)
        .filter(good -> good.language().equals(text.language()))
        .map(good -> new Result(good, trial == null ? good : trial.appliedTo(good)));
  }
}
