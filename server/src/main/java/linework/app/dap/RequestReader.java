package linework.app.dap;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import linework.app.lsp.rpc.MessageFraming;
import linework.base.command.Refusal;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugRequestMessage;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Reads requests in place of LSP4J's reader, which leaves a malformed one unanswered. */
final class RequestReader {
  private final MessageFraming framing;
  private final RemoteEndpoint endpoint;
  private final DebugClient client;
  private final LineworkDebugAdapter adapter;

  RequestReader(InputStream in, Launcher<DebugClient> launcher, LineworkDebugAdapter adapter) {
    this.framing = new MessageFraming(in);
    this.endpoint = launcher.getRemoteEndpoint();
    this.client = launcher.getRemoteProxy();
    this.adapter = adapter;
  }

  /** Tells whether the client said goodbye, where otherwise its messages just ended. */
  boolean readAll() {
    while (!adapter.isDisconnected()) {
      JsonObject message;
      try {
        message = JsonParser.parseString(new String(framing.next(), UTF_8)).getAsJsonObject();
      } catch (IOException closed) {
        return false;
      } catch (RuntimeException unreadable) {
        message = new JsonObject();
      }
      deliver(message);
      adapter.afterResponse();
    }
    return true;
  }

  private void deliver(JsonObject message) {
    if (!(message.get("seq") instanceof JsonPrimitive seq && seq.isNumber())) {
      String complaint = "Ignored a message that is not a JSON object with a `seq`.\n";
      client.output(DebugSession.output(OutputEventArgumentsCategory.CONSOLE, complaint));
      return;
    }
    DebugRequestMessage request = new DebugRequestMessage();
    request.setId(seq.getAsInt());
    request.setMethod(
        message.get("command") instanceof JsonPrimitive name ? name.getAsString() : "");
    try {
      bindArguments(request, message);
    } catch (Refusal refusal) {
      int code = ResponseErrorCode.InvalidRequest.getValue();
      endpoint.handle(request, List.of(new MessageIssue(refusal.getMessage(), code)));
      return;
    }
    endpoint.consume(request);
  }

  private void bindArguments(DebugRequestMessage request, JsonObject message) {
    JsonRpcMethod method = endpoint.getJsonHandler().getJsonRpcMethod(request.getMethod());
    if (method == null || method.isNotification()) {
      throw Refusal.because("There is no request `" + request.getMethod() + "`.");
    }
    if (method.getParameterTypes().length > 0) {
      try {
        boolean isGiven = message.has("arguments") && !message.get("arguments").isJsonNull();
        JsonObject arguments = isGiven ? message.getAsJsonObject("arguments") : new JsonObject();
        request.setParams(
            endpoint.getJsonHandler().getGson().fromJson(arguments, method.getParameterTypes()[0]));
      } catch (RuntimeException malformed) {
        throw Refusal.ofArgument("arguments", "as the protocol describes them");
      }
    }
  }
}
