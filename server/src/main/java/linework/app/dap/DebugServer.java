package linework.app.dap;

import com.google.gson.JsonDeserializer;
import java.io.BufferedInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import linework.app.rpc.Errors;
import linework.base.threads.DeepThreads;
import org.eclipse.lsp4j.debug.RestartArguments;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.jspecify.annotations.Nullable;

/** Runs the debug adapter on two streams. */
public final class DebugServer {
  private DebugServer() {}

  /**
   * Serves one client, until it disconnects or its messages end.
   *
   * @param realFiles whether programs may read and write files on disk
   * @param encoding that of a launch that names none
   */
  public static void serve(InputStream in, OutputStream out, boolean realFiles, Charset encoding) {
    // Requests compile the program and its expressions, which needs a deep stack.
    ExecutorService reader = Executors.newSingleThreadExecutor(new DeepThreads("linework-dap"));
    try (var adapter = new LineworkDebugAdapter(realFiles, encoding)) {
      JsonDeserializer<RestartArguments> restart =
          (json, type, context) -> new LineworkDebugAdapter.Relaunch(json.getAsJsonObject());
      var ended = new CompletableFuture<Void>();
      Launcher<DebugClient> launcher =
          new DebugLauncher.Builder<DebugClient>()
              .setLocalService(adapter)
              .setRemoteInterface(DebugClient.class)
              .setInput(new BufferedInputStream(in))
              .setOutput(out)
              .setExecutorService(reader)
              .setExceptionHandler(Errors::describe)
              .configureGson(
                  gson ->
                      gson.disableHtmlEscaping()
                          .registerTypeAdapter(RestartArguments.class, restart))
              .wrapMessages(
                  next ->
                      next instanceof RemoteEndpoint endpoint
                          ? message -> deliver(message, endpoint, adapter, ended)
                          : next)
              .create();
      adapter.connect(launcher.getRemoteProxy());
      var unused = launcher.startListening();
      // This waits its turn behind the listener, which returns when the messages end.
      reader.execute(() -> ended.complete(null));
      ended.join();
    } finally {
      reader.shutdownNow();
    }
  }

  private static void deliver(
      Message message,
      RemoteEndpoint endpoint,
      LineworkDebugAdapter adapter,
      CompletableFuture<Void> ended) {
    if (message instanceof RequestMessage request && request.getParams() == null) {
      request.setParams(noArguments(request, endpoint.getJsonHandler()));
    }
    endpoint.consume(message);
    adapter.afterResponse();
    if (adapter.isDisconnected()) {
      ended.complete(null);
    }
  }

  /** A request may leave out {@code arguments}. Its method then gets empty ones, and not null. */
  private static @Nullable Object noArguments(RequestMessage request, MessageJsonHandler json) {
    JsonRpcMethod method = json.getJsonRpcMethod(request.getMethod());
    return method == null || method.getParameterTypes().length == 0
        ? null
        : json.getGson().fromJson("{}", method.getParameterTypes()[0]);
  }
}
