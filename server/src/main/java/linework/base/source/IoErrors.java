package linework.base.source;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Tells why reading or writing failed. */
public final class IoErrors {
  private static final int MORE_THAN_A_PIPE_HOLDS = 1 << 16;

  /** The process behind a pipe now and then fails to start. */
  private static final int MOST_PIPES = 3;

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
    Set<String> messages = Set.of();
    for (int tried = 0; tried < MOST_PIPES && messages.isEmpty(); tried++) {
      messages = messagesOfAClosedPipe();
    }
    return messages.stream().anyMatch(message -> message.equals(error.getMessage()));
  }

  /** Empty if no pipe can be made. */
  private static Set<String> messagesOfAClosedPipe() {
    Set<String> messages = new HashSet<>();
    try (OutputStream pipe = unreadPipe()) {
      // Windows has one message for a write that was waiting, and another for a later one.
      for (int write = 0; write < 2; write++) {
        try {
          pipe.write(new byte[MORE_THAN_A_PIPE_HOLDS]);
        } catch (IOException broken) {
          messages.add(String.valueOf(broken.getMessage()));
        }
      }
    } catch (IOException noPipe) {
      return Set.of();
    }
    return messages;
  }

  /**
   * A pipe with no reader. On Windows a {@link Pipe} is a socket, so the input of a process that
   * soon ends serves there.
   */
  private static OutputStream unreadPipe() throws IOException {
    if (System.getProperty("os.name").startsWith("Windows")) {
      Path java = Path.of(System.getProperty("java.home"), "bin", "java");
      return new ProcessBuilder(java.toString(), "--full-version").start().getOutputStream();
    }
    Pipe pipe = Pipe.open();
    pipe.source().close();
    return Channels.newOutputStream(pipe.sink());
  }
}
