package linework.app.lsp.rpc;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Which messages are welcome when: first {@code initialize}, and after {@code shutdown} only {@code
 * exit}.
 */
public final class Lifecycle {
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private boolean initialized;
  private volatile boolean shutDown;

  public void initialized() {
    initialized = true;
  }

  public void shutDown() {
    shutDown = true;
  }

  public void exit() {
    exitStatus.complete(shutDown ? 0 : 1);
  }

  public int awaitExit() {
    return exitStatus.join();
  }

  boolean admitsNotification(String method) {
    return (initialized && !shutDown) || method.equals("exit") || method.equals("$/cancelRequest");
  }

  void admitRequest(String method) {
    if (shutDown) {
      throw Errors.of(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
    }
    if (initialized && method.equals("initialize")) {
      throw Errors.of(ResponseErrorCode.InvalidRequest, "The server is already initialized.");
    }
    if (!initialized && !method.equals("initialize")) {
      throw Errors.of(
          ResponseErrorCode.ServerNotInitialized, "The first request must be `initialize`.");
    }
  }
}
