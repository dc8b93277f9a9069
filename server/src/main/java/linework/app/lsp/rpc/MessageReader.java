package linework.app.lsp.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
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
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import linework.base.command.Refusal;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.MessageProducer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.ConcurrentMessageProcessor;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Reads messages in place of LSP4J's reader, which leaves a malformed one unanswered. */
public final class MessageReader implements MessageProducer {
  private final MessageFraming framing;
  private final Lifecycle lifecycle;
  private final RemoteEndpoint endpoint;
  private final LanguageClient client;

  /** LSP4J's builder, with this reader in it. */
  public static Launcher.Builder<LanguageClient> launcherBuilder(Lifecycle lifecycle) {
    return new LSPLauncher.Builder<>() {
      @Override
      protected Launcher<LanguageClient> createLauncher(
          ExecutorService threads,
          LanguageClient client,
          RemoteEndpoint endpoint,
          ConcurrentMessageProcessor replaced) {
        var reader = new MessageReader(input, lifecycle, endpoint, client);
        return super.createLauncher(
            threads, client, endpoint, new ConcurrentMessageProcessor(reader, endpoint));
      }
    };
  }

  private MessageReader(
      InputStream in, Lifecycle lifecycle, RemoteEndpoint endpoint, LanguageClient client) {
    this.framing = new MessageFraming(in);
    this.lifecycle = lifecycle;
    this.endpoint = endpoint;
    this.client = client;
  }

  @Override
  public void listen(MessageConsumer consumer) {
    try {
      while (true) {
        readOne(consumer);
      }
    } catch (IOException expected) {
      // The client has closed its end.
    } finally {
      lifecycle.exit();
    }
  }

  private void readOne(MessageConsumer consumer) throws IOException {
    RequestMessage request = new RequestMessage();
    try {
      JsonObject json = parse(framing.next());
      if (json.get("id") instanceof JsonPrimitive id && !id.isBoolean()) {
        request.setRawId(
            id.isNumber() ? Either.forRight(id.getAsNumber()) : Either.forLeft(id.getAsString()));
      }
      String method =
          json.get("method") instanceof JsonPrimitive name && name.isString()
              ? name.getAsString()
              : null;
      if (method == null && (json.has("result") || json.has("error"))) {
        deliverResponse(json, consumer);
      } else if (method != null && !json.has("id")) {
        deliverNotification(method, json.get("params"), consumer);
      } else if (method != null && request.getRawId() != null) {
        lifecycle.admitRequest(method);
        JsonRpcMethod known =
            find(method, false)
                .orElseThrow(
                    () ->
                        Errors.of(
                            ResponseErrorCode.MethodNotFound,
                            "There is no method `" + method + "`."));
        request.setMethod(method);
        request.setParams(bind(json.get("params"), known));
        consumer.consume(request);
      } else {
        throw Errors.of(
            ResponseErrorCode.InvalidRequest,
            "A message needs a `method` that is a string, and any `id` must be a number or a string.");
      }
    } catch (RuntimeException | VirtualMachineError failure) {
      ResponseError error = Errors.describe(failure);
      endpoint.handle(request, List.of(new MessageIssue(error.getMessage(), error.getCode())));
    }
  }

  /** Nothing may answer a response, not even one that has no {@code id}. */
  private void deliverResponse(JsonObject json, MessageConsumer consumer) {
    try {
      consumer.consume(endpoint.getJsonHandler().getGson().fromJson(json, Message.class));
    } catch (MessageIssueException unreadable) {
      endpoint.handle(unreadable.getRpcMessage(), unreadable.getIssues());
    } catch (RuntimeException unreadable) {
      client.logMessage(new MessageParams(MessageType.Warning, "Ignored a malformed response."));
    }
  }

  private void deliverNotification(
      String method, @Nullable JsonElement params, MessageConsumer consumer) {
    Optional<JsonRpcMethod> known = find(method, true);
    if (known.isPresent() && lifecycle.admitsNotification(method)) {
      try {
        NotificationMessage notification = new NotificationMessage();
        notification.setMethod(method);
        notification.setParams(bind(params, known.get()));
        consumer.consume(notification);
      } catch (Refusal refusal) {
        client.logMessage(
            new MessageParams(
                MessageType.Warning, "Ignored `" + method + "`. " + refusal.getMessage()));
      }
    }
  }

  private Optional<JsonRpcMethod> find(String method, boolean isNotification) {
    return Optional.ofNullable(endpoint.getJsonHandler().getJsonRpcMethod(method))
        .filter(known -> known.isNotification() == isNotification);
  }

  private @Nullable Object bind(@Nullable JsonElement params, JsonRpcMethod method) {
    Type[] types = method.getParameterTypes();
    return types.length == 0
        ? null
        : new ParamsBinder(endpoint.getJsonHandler().getGson()).bind(params, types[0]);
  }

  /** JSON that is no object gives an empty one, which is no message either. */
  private static JsonObject parse(byte[] body) {
    JsonReader reader =
        new JsonReader(new InputStreamReader(new ByteArrayInputStream(body), UTF_8));
    reader.setStrictness(Strictness.STRICT);
    try {
      if (reader.hasNext()) {
        JsonElement json = JsonParser.parseReader(reader);
        if (reader.peek() == JsonToken.END_DOCUMENT) {
          return json instanceof JsonObject object ? object : new JsonObject();
        }
      }
    } catch (IOException | JsonParseException expected) {
      // Whatever is wrong with it, the answer is the same.
    }
    throw Errors.of(ResponseErrorCode.ParseError, "The message is not valid JSON.");
  }
}
