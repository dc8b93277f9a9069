package linework.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;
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
 */
public record PreviewLimits(
    Path folder, List<Path> readable, double seconds, long lines, Charset encoding) {
  public static final double DEFAULT_SECONDS = 10;
  public static final long DEFAULT_LINES = Settings.PREVIEW.limits().get(Limit.STROKES);

  public PreviewLimits(Path folder, List<Path> readable, double seconds, long lines) {
    this(folder, readable, seconds, lines, StandardCharsets.UTF_8);
  }

  /** The usual limits, with that folder to read in. */
  public static PreviewLimits within(Path folder) {
    return new PreviewLimits(folder, List.of(folder), DEFAULT_SECONDS, DEFAULT_LINES);
  }

  public PreviewLimits withEncoding(Charset other) {
    return new PreviewLimits(folder, readable, seconds, lines, other);
  }

  public Settings settings(Stage stage, long seed) {
    // A curve, or a line in space, takes up about twice the memory of a flat line.
    long strokes = stage.medium() == Stage.Medium.LINES ? lines : lines / 2;
    return Settings.PREVIEW.withSeed(seed).withLimit(Limit.STROKES, strokes);
  }

  /** A deadline that counts all the time from now on. */
  public Deadline deadline() {
    long start = System.nanoTime();
    return deadline(() -> System.nanoTime() - start);
  }

  /** A deadline that counts what the caller measures, such as the time since the last pause. */
  public Deadline deadline(LongSupplier nanosUsed) {
    String limit = Digits.plain(seconds);
    return new Deadline(
        seconds,
        progress -> nanosUsed.getAsLong(),
        "the program was still working after " + limit + " s, so it was stopped",
        "look for a loop that never ends; if it needs more time, raise the setting `linework.preview.timeLimit`, or run it in a terminal");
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
