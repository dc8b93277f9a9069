package linework.lsp;

import com.google.gson.JsonElement;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The life cycle of a language server, and where each message goes.
 *
 * <p>Messages are routed by name. LSP4J's launcher would first reflect over the whole protocol,
 * which takes longer than all the rest of starting.
 */
public final class Server implements Endpoint {
  private enum Phase {
    STARTING,
    SERVING,
    SHUT_DOWN
  }

  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private final Connection connection;
  private final Session session;
  private final Features features;
  private volatile Phase phase = Phase.STARTING;

  /**
   * Serves one client, until it says to exit, its messages end or its process does.
   *
   * @return the exit status: 0 after a {@code shutdown} request, and 1 without one
   */
  public static int serve(InputStream in, OutputStream out) {
    Server server = new Server(out);
    Thread reader = new Thread(() -> server.listen(in), "linework-reader");
    reader.setDaemon(true);
    reader.start();
    int status = server.exitStatus.join();
    server.session.end();
    return status;
  }

  private Server(OutputStream out) {
    connection = new Connection(out, this);
    session = new Session(connection.remote());
    features = new Features(session);
    session.documents().listen(new WarmUp(session, connection.gson()));
    session.documents().listen(new HeapShrinker());
    EditorCommands.install(session);
    PreviewCommands.install(session);
  }

  private void listen(InputStream in) {
    try {
      connection.listen(in);
    } finally {
      exit();
    }
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object json) {
    try {
      return route(method, params(json));
    } catch (ResponseErrorException refusal) {
      return CompletableFuture.failedFuture(refusal);
    }
  }

  private CompletableFuture<?> route(String method, Params params) {
    if (phase == Phase.SHUT_DOWN) {
      throw Errors.of(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
    }
    if (method.equals("initialize")) {
      return CompletableFuture.completedFuture(initialize(params));
    }
    if (phase == Phase.STARTING) {
      throw Errors.of(
          ResponseErrorCode.ServerNotInitialized, "The first request must be `initialize`.");
    }
    return switch (method) {
      case "shutdown" -> {
        phase = Phase.SHUT_DOWN;
        yield CompletableFuture.completedFuture(null);
      }
      case "workspace/executeCommand" ->
          session.workers().start(() -> session.commands().execute(params));
      default -> {
        noteCursor(method, params);
        yield session.workers().start(() -> features.answer(method, params));
      }
    };
  }

  /** The protocol never says where the cursor is, but editors send these two when it moves. */
  private void noteCursor(String method, Params params) {
    switch (method) {
      case "textDocument/documentHighlight" -> session.documents().noteCursor(params, "position");
      case "textDocument/codeAction" -> session.documents().noteCursor(params, "range.start");
      default -> {}
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private JsonElement initialize(Params params) {
    if (phase != Phase.STARTING) {
      throw Errors.of(ResponseErrorCode.InvalidRequest, "The server is already initialized.");
    }
    int parent = params.integer("processId", 0);
    session.client().initialize(params.object("capabilities"));
    session.settings().initialize(params);
    phase = Phase.SERVING;
    // A parent that cannot be seen may live outside this container, so it does not count as dead.
    ProcessHandle.of(parent).ifPresent(process -> process.onExit().thenRun(this::exit));
    return Capabilities.announce(session.client(), session.commands().names());
  }

  @Override
  public void notify(String method, @Nullable Object json) {
    if (method.equals("exit")) {
      exit();
    } else if (phase == Phase.SERVING) {
      try {
        hear(method, params(json));
      } catch (ResponseErrorException refusal) {
        session.client().log("Ignored `" + method + "`. " + refusal.getMessage());
      }
    }
  }

  private void hear(String method, Params params) {
    switch (method) {
      case "textDocument/didOpen" -> session.documents().open(params);
      case "textDocument/didChange" -> session.documents().change(params);
      case "textDocument/didClose" -> session.documents().close(params);
      case "workspace/didChangeConfiguration" -> session.settings().change(params);
      case "workspace/didChangeWorkspaceFolders" -> session.settings().changeFolders(params);
      default -> {}
    }
  }

  private Params params(@Nullable Object json) {
    return Params.of(json, session.documents().snapshot());
  }

  private void exit() {
    exitStatus.complete(phase == Phase.SHUT_DOWN ? 0 : 1);
  }
}
