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
import linework.base.command.Refusal;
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
    return started.computeIfAbsent(
        List.of(exercise.target().path(), program),
        any -> threads.submit(() -> mark(file, exercise, limits)));
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }

  /** A program that runs out of memory is tried again alone, as another may have filled it. */
  private Score mark(@Nullable HandedFile file, Exercise exercise, PreviewLimits limits) {
    for (Lock lock : List.of(memory.readLock(), memory.writeLock())) {
      lock.lock();
      try {
        MarkedFile marked =
            file == null
                ? MarkedFile.absent(exercise)
                : MarkedFile.of(file, "the file", exercise, limits);
        return Score.of(marked, exercise, limits, report);
      } catch (OutOfMemoryError full) {
        // All that it took is free again.
      } catch (Refusal | CancellationException endsTheGrading) {
        throw endsTheGrading;
      } catch (RuntimeException | Error bug) {
        return Score.of(MarkedFile.hitBug(exercise), exercise, limits, report);
      } finally {
        lock.unlock();
      }
    }
    return Score.of(MarkedFile.tooLarge(exercise), exercise, limits, report);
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
