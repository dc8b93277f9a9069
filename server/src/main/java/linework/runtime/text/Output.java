package linework.runtime.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** A buffer in front of a stream. Unlike {@link java.io.BufferedOutputStream} it takes no lock. */
final class Output {
  /**
   * The first writes skip the buffer, so a program that says little and then hangs is still heard.
   */
  private static final int PROMPT_WRITES = 200;

  private final OutputStream stream;
  private byte[] buffer = {};
  private int filled;
  private int writes;

  Output(OutputStream stream) {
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

  /**
   * Java tells a closed pipe from a full disk only by the message, which is in the user's language.
   * So this breaks a pipe of its own, to see what that message is.
   */
  static boolean isClosedPipe(IOException error) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException broken) {
      if (Objects.equals(broken.getMessage(), error.getMessage())) {
        return true;
      }
    }
    // Windows has several messages for it.
    return String.valueOf(error.getMessage()).contains("pipe");
  }
}
