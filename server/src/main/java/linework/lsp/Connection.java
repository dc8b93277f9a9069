package linework.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.CancelParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * JSON-RPC over two streams. LSP4J writes the messages, pairs answers with requests and cancels
 * them. Reading is done here, because LSP4J leaves a malformed message unanswered.
 */
final class Connection {
  private final MessageJsonHandler json =
      new MessageJsonHandler(Map.of(), GsonBuilder::disableHtmlEscaping);
  private final MessageConsumer writer;
  private final RemoteEndpoint remote;

  Connection(OutputStream out, Endpoint local) {
    writer = new StreamMessageConsumer(out, json);
    remote = new RemoteEndpoint(writer, local, Errors::describe);
    // A cancellation that crosses its answer is an everyday thing, but LSP4J would warn of each.
    Logger.getLogger(RemoteEndpoint.class.getName()).setLevel(Level.SEVERE);
  }

  Gson gson() {
    return json.getGson();
  }

  Endpoint remote() {
    return remote;
  }

  /** Delivers each message in turn, until the stream ends. */
  void listen(InputStream in) {
    Frames frames = new Frames(in);
    while (true) {
      JsonElement received = JsonNull.INSTANCE;
      try {
        received = parse(frames.next());
        message(received).ifPresent(remote::consume);
      } catch (IOException ended) {
        return;
      } catch (RuntimeException | VirtualMachineError failure) {
        ResponseMessage response = new ResponseMessage();
        id(received).ifPresent(response::setRawId);
        response.setError(Errors.describe(failure));
        writer.consume(response);
      }
    }
  }

  private static JsonElement parse(byte[] body) {
    JsonReader reader =
        new JsonReader(new InputStreamReader(new ByteArrayInputStream(body), UTF_8));
    reader.setStrictness(Strictness.STRICT);
    try {
      if (reader.hasNext()) {
        JsonElement json = JsonParser.parseReader(reader);
        if (reader.peek() == JsonToken.END_DOCUMENT) {
          return json;
        }
      }
    } catch (IOException | JsonParseException expected) {
      // Whatever is wrong with it, the answer is the same.
    }
    throw Errors.of(ResponseErrorCode.ParseError, "The message is not valid JSON.");
  }

  /** Nothing answers a notification or a response, so one that names no request is dropped. */
  private static Optional<Message> message(JsonElement json) {
    if (json instanceof JsonObject object
        && object.get("method") instanceof JsonPrimitive method
        && method.isString()) {
      return object.has("id")
          ? Optional.of(request(object, method.getAsString()))
          : notification(method.getAsString(), object.get("params"));
    }
    if (json instanceof JsonObject object && (object.has("result") || object.has("error"))) {
      return id(object).map(id -> response(id, object.get("result")));
    }
    throw Errors.of(
        ResponseErrorCode.InvalidRequest,
        "The message is not a request, a response or a notification.");
  }

  private static Message request(JsonObject object, String method) {
    RequestMessage request = new RequestMessage();
    request.setRawId(
        id(object)
            .orElseThrow(
                () ->
                    Errors.of(
                        ResponseErrorCode.InvalidRequest,
                        "An `id` must be a number or a string.")));
    request.setMethod(method);
    request.setParams(object.get("params"));
    return request;
  }

  /** The server asks only whether something worked, so an error is no more than no result. */
  private static Message response(Either<String, Number> id, @Nullable JsonElement result) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(id);
    response.setResult(result);
    return response;
  }

  private static Optional<Message> notification(String method, @Nullable JsonElement params) {
    NotificationMessage notification = new NotificationMessage();
    notification.setMethod(method);
    notification.setParams(params);
    if (!method.equals("$/cancelRequest")) {
      return Optional.of(notification);
    }
    return id(params)
        .map(
            id -> {
              CancelParams cancel = new CancelParams();
              cancel.setRawId(id);
              notification.setParams(cancel);
              return notification;
            });
  }

  private static Optional<Either<String, Number>> id(@Nullable JsonElement json) {
    if (json instanceof JsonObject object
        && object.get("id") instanceof JsonPrimitive id
        && !id.isBoolean()) {
      return Optional.of(
          id.isNumber() ? Either.forRight(id.getAsNumber()) : Either.forLeft(id.getAsString()));
    }
    return Optional.empty();
  }
}
