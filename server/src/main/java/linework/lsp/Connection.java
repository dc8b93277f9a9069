package linework.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/**
 * JSON-RPC over two streams. LSP4J writes the messages and pairs answers with requests. Reading is
 * done here, because LSP4J leaves a malformed message unanswered and trusts any stated length.
 */
final class Connection {
  private static final int MAX_MESSAGE_MB = 128;
  private static final int MAX_HEADER_LINE = 1024;
  private static final String LENGTH_HEADER = "content-length:";

  private final Gson gson;
  private final MessageConsumer writer;
  private final RemoteEndpoint remote;

  Connection(OutputStream out, Endpoint local) {
    MessageJsonHandler json = new MessageJsonHandler(Map.of(), GsonBuilder::disableHtmlEscaping);
    gson = json.getGson();
    writer = new StreamMessageConsumer(out, json);
    remote = new RemoteEndpoint(writer, local, Errors::describe);
  }

  Endpoint remote() {
    return remote;
  }

  /** Delivers each message in turn, until the stream ends. */
  void listen(InputStream stream) {
    InputStream in = new BufferedInputStream(stream);
    try {
      while (true) {
        long length = readHeaders(in);
        if (length > MAX_MESSAGE_MB << 20) {
          in.skipNBytes(length);
          refuse(
              ResponseErrorCode.InvalidRequest,
              "A message can be at most " + MAX_MESSAGE_MB + " MB long.");
        } else if (length < 0) {
          refuse(ResponseErrorCode.ParseError, "The message has no valid Content-Length header.");
        } else {
          deliver(readBody(in, (int) length));
        }
      }
    } catch (IOException expected) {
      // The client has gone, which is how a session ends.
    }
  }

  /** The length that the headers state, or -1. */
  private static long readHeaders(InputStream in) throws IOException {
    String line = readLine(in);
    while (line.isEmpty()) {
      line = readLine(in);
    }
    long length = -1;
    for (; !line.isEmpty(); line = readLine(in)) {
      // After a message of the wrong length, its remains stand before the next header.
      int header = line.toLowerCase(Locale.ROOT).lastIndexOf(LENGTH_HEADER);
      if (header >= 0) {
        String digits = line.substring(header + LENGTH_HEADER.length()).strip();
        length = digits.matches("[0-9]{1,18}") ? Long.parseLong(digits) : -1;
      }
    }
    return length;
  }

  /** A line, or the end of one that is too long to be a header. */
  private static String readLine(InputStream in) throws IOException {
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

  private static byte[] readBody(InputStream in, int length) throws IOException {
    byte[] body = new byte[length];
    if (in.readNBytes(body, 0, length) < length) {
      throw new EOFException();
    }
    return body;
  }

  private void deliver(byte[] body) {
    JsonElement json;
    try {
      json = JsonParser.parseReader(new InputStreamReader(new ByteArrayInputStream(body), UTF_8));
    } catch (JsonParseException e) {
      refuse(ResponseErrorCode.ParseError, "The message is not valid JSON.");
      return;
    }
    Message message;
    try {
      message = gson.fromJson(json instanceof JsonObject ? json : new JsonObject(), Message.class);
    } catch (RuntimeException e) {
      refuse(
          ResponseErrorCode.InvalidRequest,
          "The message is not a request, a response or a notification.");
      return;
    }
    remote.consume(message);
  }

  private void refuse(ResponseErrorCode code, String reason) {
    ResponseMessage response = new ResponseMessage();
    response.setError(new ResponseError(code, reason, null));
    writer.consume(response);
  }
}
