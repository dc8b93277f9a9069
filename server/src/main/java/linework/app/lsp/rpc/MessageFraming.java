package linework.app.lsp.rpc;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Cuts a stream into messages, each behind its {@code Content-Length} header. */
public final class MessageFraming {
  private static final int MAX_MESSAGE_MB = 128;
  private static final int MAX_HEADER_LINE = 1024;
  private static final int CHUNK = 1 << 16;

  /** After a message of the wrong length, its remains stand before the next header. */
  private static final Pattern LENGTH_HEADER =
      Pattern.compile("(?is).*content-length:\\s*(\\d{1,18})");

  private final InputStream in;

  public MessageFraming(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /**
   * The body of the next message. One that is refused has been passed over, so reading can go on.
   *
   * @throws IOException at the end of the stream
   */
  public byte[] next() throws IOException {
    long length = readHeaders();
    if (length < 0) {
      throw Errors.of(
          ResponseErrorCode.ParseError, "The message has no valid Content-Length header.");
    }
    if (length > MAX_MESSAGE_MB << 20) {
      // Skipping would seek, which a pipe cannot do.
      for (long left = length; left > 0; left -= CHUNK) {
        read((int) Math.min(left, CHUNK));
      }
      throw Errors.of(
          ResponseErrorCode.InvalidRequest,
          "A message can be at most " + MAX_MESSAGE_MB + " MB long.");
    }
    return read((int) length);
  }

  /** The length that the headers state, or -1. */
  private long readHeaders() throws IOException {
    String line = readLine();
    while (line.isEmpty()) {
      line = readLine();
    }
    long length = -1;
    for (; !line.isEmpty(); line = readLine()) {
      Matcher header = LENGTH_HEADER.matcher(line);
      if (header.matches()) {
        length = Long.parseLong(header.group(1));
      }
    }
    return length;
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

  private byte[] read(int length) throws IOException {
    byte[] bytes = new byte[length];
    if (in.readNBytes(bytes, 0, length) < length) {
      throw new EOFException();
    }
    return bytes;
  }
}
