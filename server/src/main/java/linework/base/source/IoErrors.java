package linework.base.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Tells why reading or writing failed. */
public final class IoErrors {
  private IoErrors() {}

  /** Words that can follow "cannot read FILE: ". Java's own often only repeat the path. */
  public static String reason(Exception cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (cause instanceof InvalidPathException) {
      return "no file can have that name";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    if (reason != null) {
      return reason;
    }
    return cause instanceof AccessDeniedException ? "permission is denied" : "the system refused";
  }

  /**
   * Java tells a closed pipe from a full disk only by the message, which is in the user's language.
   * So this breaks a pipe of its own, to see what that message is.
   */
  public static boolean isClosedPipe(IOException error) {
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
