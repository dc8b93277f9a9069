package linework.backend.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import linework.base.source.Span;
import linework.drawing.scene.Canvas;

/** The world of one run. The run buffers its streams, and closes the files that it opens. */
public interface Host {
  Canvas canvas();

  /** Standard input, in whichever encoding it was saved. */
  InputStream input();

  /** Standard output, which receives UTF-8. */
  OutputStream output();

  InputStream openForReading(String file) throws IOException;

  /** Creates the file, or appends to it. */
  OutputStream openForWriting(String file) throws IOException;

  /**
   * Tells the user something that does not stop the run, such as that a number had text left over.
   */
  void note(Span span, String message);
}
