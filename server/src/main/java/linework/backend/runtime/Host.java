package linework.backend.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import linework.base.source.Span;
import linework.drawing.scene.Canvas;

/** The world of one run. The run buffers its streams, and closes the files that it opens. */
public interface Host {
  Canvas canvas();

  InputStream input();

  /** The files that are read in turn in place of standard input, which among them is {@code -}. */
  default List<String> inputFiles() {
    return List.of();
  }

  /** The encoding of standard input, unless it starts with a byte-order mark. */
  default Charset inputEncoding() {
    return StandardCharsets.UTF_8;
  }

  /** As {@link #inputEncoding}, for the files that the program reads. */
  default Charset fileEncoding() {
    return StandardCharsets.UTF_8;
  }

  /** Standard output, which receives UTF-8. */
  OutputStream output();

  InputStream openForReading(String file) throws IOException;

  /** Creates the file, or appends to it. */
  OutputStream openForWriting(String file) throws IOException;

  /**
   * Tells the user something that does not stop the run, such as that a number had text left over.
   */
  void note(Span span, String message);

  /** Notes that the program has read U+FFFD in place of a byte that did not decode. */
  default void badByte(Span span, String message) {
    note(span, message);
  }
}
