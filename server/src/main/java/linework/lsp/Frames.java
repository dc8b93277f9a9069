package linework.lsp;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Cuts a stream into messages, each behind its {@code Content-Length} header. */
final class Frames {
  private static final int MAX_MESSAGE_MB = 128;
  private static final int MAX_HEADER_LINE = 1024;
  private static final String LENGTH_HEADER = "content-length:";

  private final InputStream in;

  Frames(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /**
   * The body of the next message. One that is refused has been passed over, so reading can go on.
   *
   * @throws IOException at the end of the stream
   */
  byte[] next() throws IOException {
    long length = readHeaders();
    if (length < 0) {
      throw Errors.of(
          ResponseErrorCode.ParseError, "The message has no valid Content-Length header.");
    }
    if (length > MAX_MESSAGE_MB << 20) {
      discard(length);
      throw Errors.of(
          ResponseErrorCode.InvalidRequest,
          "A message can be at most " + MAX_MESSAGE_MB + " MB long.");
    }
    byte[] body = new byte[(int) length];
    fill(body, body.length);
    return body;
  }

  /** The length that the headers state, or -1. */
  private long readHeaders() throws IOException {
    String line = readLine();
    while (line.isEmpty()) {
      line = readLine();
    }
    long length = -1;
    for (; !line.isEmpty(); line = readLine()) {
      // After a message of the wrong length, its remains stand before the next header.
      int header = line.toLowerCase(Locale.ROOT).lastIndexOf(LENGTH_HEADER);
      if (header >= 0) {
        length = parseLength(line.substring(header + LENGTH_HEADER.length()).strip());
      }
    }
    return length;
  }

  private static long parseLength(String digits) {
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  /** A line, or the end of one that is too long to be a header. */
  private String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new EOFException();
      }
      if (line.length() == 2 * MAX_HEADER_LINE) {
        line.delete(0, MAX_HEADER_LINE);
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }

  /** Skipping would seek, which a pipe cannot do. */
  private void discard(long length) throws IOException {
    byte[] scrap = new byte[1 << 16];
    for (long left = length; left > 0; left -= scrap.length) {
      fill(scrap, (int) Math.min(left, scrap.length));
    }
  }

  private void fill(byte[] bytes, int length) throws IOException {
    if (in.readNBytes(bytes, 0, length) < length) {
      throw new EOFException();
    }
  }
}
