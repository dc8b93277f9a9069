package linework.backend.runtime.text;

import java.io.IOException;
import java.io.OutputStream;

/** A buffer in front of a stream. Unlike {@link java.io.BufferedOutputStream} it takes no lock. */
final class BufferedOutput {
  /**
   * The first writes skip the buffer, so a program that says little and then hangs is still heard.
   */
  private static final int PROMPT_WRITES = 200;

  private final OutputStream stream;
  private byte[] buffer = {};
  private int filled;
  private int writes;

  BufferedOutput(OutputStream stream) {
    this.stream = stream;
  }

  void write(Text text) throws IOException {
    int size = text.size();
    if (size > buffer.length - filled) {
      flush();
      if (++writes == PROMPT_WRITES) {
        buffer = new byte[1 << 16];
      }
      if (size > buffer.length) {
        stream.write(text.bytes, text.start, size);
        stream.flush();
        return;
      }
    }
    System.arraycopy(text.bytes, text.start, buffer, filled, size);
    filled += size;
  }

  void flush() throws IOException {
    int size = filled;
    if (size > 0) {
      filled = 0;
      stream.write(buffer, 0, size);
      stream.flush();
    }
  }

  void close() throws IOException {
    try (stream) {
      flush();
    }
  }
}
