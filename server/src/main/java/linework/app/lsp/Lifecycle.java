package linework.app.lsp;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;

/**
 * Which messages are welcome when: first {@code initialize}, and after {@code shutdown} only {@code
 * exit}.
 */
final class Lifecycle {
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private boolean initialized;
  private volatile boolean shutDown;

  void initialized() {
    initialized = true;
  }

  void shutDown() {
    shutDown = true;
  }

  void exit() {
    exitStatus.complete(shutDown ? 0 : 1);
  }

  int awaitExit() {
    return exitStatus.join();
  }

  /**
   * Passes on the messages that come at the right time. A request must have its required fields.
   */
  MessageConsumer guard(MessageConsumer server) {
    MessageConsumer validated = new ReflectiveMessageValidator(server);
    return message -> {
      if (message instanceof RequestMessage request) {
        admit(request);
        // `initialize` is not validated: one incomplete capability must not cost the whole session.
        (initialized ? validated : server).consume(request);
      } else if (!(message instanceof NotificationMessage notification) || admits(notification)) {
        server.consume(message);
      }
    };
  }

  private boolean admits(NotificationMessage notification) {
    return (initialized && !shutDown) || notification.getMethod().equals("exit");
  }

  private void admit(RequestMessage request) {
    boolean initializes = request.getMethod().equals("initialize");
    if (shutDown) {
      throw refusal(request, ResponseErrorCode.InvalidRequest, "The server has been shut down.");
    }
    if (initialized && initializes) {
      throw refusal(
          request, ResponseErrorCode.InvalidRequest, "The server is already initialized.");
    }
    if (!initialized && !initializes) {
      throw refusal(
          request,
          ResponseErrorCode.ServerNotInitialized,
          "The first request must be `initialize`.");
    }
  }

  private static MessageIssueException refusal(
      Message request, ResponseErrorCode code, String why) {
    return new MessageIssueException(request, new MessageIssue(why, code.getValue()));
  }
}
