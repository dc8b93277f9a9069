package linework.features.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import linework.base.command.Refusal;
import linework.base.threads.Cancellation;
import linework.base.threads.DeepThreads;
import linework.features.compare.Exercise;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/** Grades programs on all of the processor's cores, and identical ones only once. */
final class Marking implements AutoCloseable {
  /** More would share the memory among too many large programs. */
  private static final int MOST_THREADS = 8;

  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()),
          new DeepThreads("linework-grade"));
  private final ReadWriteLock memory = new ReentrantReadWriteLock(/* fair= */ true);
  private final Map<List<Object>, Future<Score>> started = new HashMap<>();
  private final ReportFolder report;

  Marking(ReportFolder report) {
    this.report = report;
  }

  /** Starts to grade a pupil's file for an exercise. The file is null if there is none. */
  Future<Score> start(@Nullable HandedFile file, Exercise exercise, PreviewLimits limits) {
    Object program = file == null ? "absent" : List.of(file.language(), contentOf(file));
    Function<MarkedFile, Score> score = marked -> Score.of(marked, exercise, limits, report);
    return started.computeIfAbsent(
        List.of(exercise.target().path(), program),
        any -> threads.submit(() -> mark(file, exercise, limits, score)));
  }

  /**
   * Starts to find the points that a passed-over copy would earn. A copy is not run, and gets 0, if
   * the file that counts has full points.
   *
   * @param counted what {@link #start} gave for the file that counts
   */
  Future<Double> startCopy(
      HandedFile copy, Future<Score> counted, Exercise exercise, PreviewLimits limits) {
    // Tasks start in order, so another thread already has the task that this one waits for.
    return threads.submit(
        () ->
            Cancellation.await(counted).points() >= exercise.maxPoints()
                ? 0.0
                : mark(copy, exercise, limits, marked -> marked.verdict().points()));
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }

  /**
   * A program that runs out of memory is tried again alone, as another may have filled it.
   *
   * @param summary gives what is kept of the graded file
   */
  private <T> T mark(
      @Nullable HandedFile file,
      Exercise exercise,
      PreviewLimits limits,
      Function<MarkedFile, T> summary) {
    for (Lock lock : List.of(memory.readLock(), memory.writeLock())) {
      lock.lock();
      try {
        MarkedFile marked =
            file == null
                ? MarkedFile.absent(exercise)
                : MarkedFile.of(file, "the file", exercise, limits);
        return summary.apply(marked);
      } catch (OutOfMemoryError full) {
        // All that it took is free again.
      } catch (Refusal | CancellationException endsTheGrading) {
        throw endsTheGrading;
      } catch (RuntimeException | Error bug) {
        return summary.apply(MarkedFile.hitBug(exercise));
      } finally {
        lock.unlock();
      }
    }
    return summary.apply(MarkedFile.tooLarge(exercise));
  }

  /** A file that cannot be read is like no other. */
  private static Object contentOf(HandedFile file) {
    try {
      return file.problem() == null ? Likeness.digest(Files.readAllBytes(file.path())) : file;
    } catch (IOException unreadable) {
      return file;
    }
  }
}
