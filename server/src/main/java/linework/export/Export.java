package linework.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import linework.scene.Scene;

/** Writes a scene in any format. */
public final class Export {
  private Export() {}

  /** Writes to a stream, and leaves it open. */
  public static void write(Scene scene, Format format, Options options, OutputStream out)
      throws IOException, ExportException {
    if (format != Format.TRACE) {
      throw new ExportException(format.id() + " cannot be written yet");
    }
    Trace trace = new Trace(scene.stage(), out);
    scene.replay(trace);
    trace.flush();
  }

  /** Writes a file. On any failure, an older file of that name stays whole. */
  public static void save(Scene scene, Format format, Options options, Path file)
      throws IOException, ExportException {
    try (Draft draft = Draft.of(file)) {
      write(scene, format, options, draft.output());
      draft.publish();
    }
  }
}
