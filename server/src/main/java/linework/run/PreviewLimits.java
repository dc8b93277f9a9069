package linework.run;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;
import linework.base.source.Digits;
import linework.drawing.scene.Stage;

/**
 * What a program in a {@link Sandbox} may use.
 *
 * @param folder where the names of its files start from
 * @param readable the folders inside which it may read
 * @param seconds how long it may work
 * @param lines how many flat lines it may have on the canvas
 * @param encoding that of the files that have no byte-order mark
 * @param withheld tells, by its real path, a file in those folders that it may not read even so
 */
public record PreviewLimits(
    Path folder,
    List<Path> readable,
    double seconds,
    long lines,
    Charset encoding,
    Predicate<Path> withheld) {
  public static final double DEFAULT_SECONDS = 10;
  public static final long DEFAULT_LINES = Settings.PREVIEW.limits().get(Limit.STROKES);

  public PreviewLimits(Path folder, List<Path> readable, double seconds, long lines) {
    this(folder, readable, seconds, lines, StandardCharsets.UTF_8, file -> false);
  }

  /** The usual limits, with that folder to read in. */
  public static PreviewLimits within(Path folder) {
    return new PreviewLimits(folder, List.of(folder), DEFAULT_SECONDS, DEFAULT_LINES);
  }

  public PreviewLimits withEncoding(Charset other) {
    return new PreviewLimits(folder, readable, seconds, lines, other, withheld);
  }

  public PreviewLimits withSeconds(double other) {
    return new PreviewLimits(folder, readable, other, lines, encoding, withheld);
  }

  public PreviewLimits withholding(Predicate<Path> more) {
    return new PreviewLimits(folder, readable, seconds, lines, encoding, withheld.or(more));
  }

  public Settings settings(Stage stage, long seed) {
    // A curve, or a line in space, takes up about twice the memory of a flat line.
    long strokes = stage.medium() == Stage.Medium.LINES ? lines : lines / 2;
    return Settings.PREVIEW.withSeed(seed).withLimit(Limit.STROKES, strokes);
  }

  /** A deadline that counts all the processor time of its run. */
  public Deadline deadline() {
    long start = System.nanoTime();
    return deadline(() -> System.nanoTime() - start);
  }

  /**
   * A deadline that counts what the caller measures, such as the time since the last pause, but no
   * more than the run's processor time.
   */
  public Deadline deadline(LongSupplier nanosUsed) {
    String limit = Digits.plain(seconds);
    return new Deadline(
        seconds,
        (progress, thread) -> Math.min(nanosUsed.getAsLong(), processorTime(thread)),
        "the program was still working after " + limit + " s, so it was stopped",
        "look for a loop that never ends; if it needs more time, raise the setting `linework.preview.timeLimit`, or run it in a terminal");
  }

  /** In nanoseconds. Where Java cannot tell, the caller's clock is left to decide. */
  private static long processorTime(Thread thread) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return threads.isThreadCpuTimeSupported()
        ? threads.getThreadCpuTime(thread.getId())
        : Long.MAX_VALUE;
  }

  /** Opens a file on disk, if it lies where a preview may read. */
  public InputStream open(Path path) throws IOException {
    if (readable.isEmpty()) {
      throw new IOException(
          "the preview reads files only in a workspace folder that is open and trusted");
    }
    if (!mayRead(path)) {
      throw new IOException(
          "files are read only inside the workspace folder, or else the program's own");
    }
    Path real = path.toRealPath();
    if (!Files.isRegularFile(real)) {
      // Opening a pipe would wait for ever, and could not be cancelled.
      throw new IOException("it is not an ordinary file");
    }
    if (withheld.test(real)) {
      throw new IOException(
          "a graded program may not read a target, an exercise file or another program");
    }
    return Files.newInputStream(real);
  }

  /** A missing file is judged by its folder, so that no answer tells what exists outside. */
  public boolean mayRead(Path path) throws IOException {
    Path existing = path;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    Path real = existing.toRealPath();
    for (Path folder : readable) {
      if (Files.isDirectory(folder) && real.startsWith(folder.toRealPath())) {
        return true;
      }
    }
    return false;
  }
}
